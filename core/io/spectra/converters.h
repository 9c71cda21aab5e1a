#pragma once

#include <filesystem>
#include <functional>
#include <stop_token>
#include <vector>

// Files that only ProteoWizard's msconvert or ThermoRawFileParser can read.
namespace peptail {

/// By its name, unless it holds a format that Peptail reads itself.
bool needs_converter(const std::filesystem::path& file);

/// The one that the user has `chosen`, if it can read the file, or else an installed one. Throws SettingError for a
/// wrong choice, and FileError, saying which to get, if there is none.
std::filesystem::path find_converter(const std::filesystem::path& file, const std::filesystem::path& chosen = {});

/// What the converter is given, so that it writes centroided mzML into `folder`.
std::vector<std::filesystem::path> converter_arguments(const std::filesystem::path& converter,
                                                       const std::filesystem::path& file,
                                                       const std::filesystem::path& folder);

/// A file's spectra as mzML, in a temporary folder that goes with this object.
class ConvertedRun {
public:
    /// `report` gets the share that is done, or 0 while the converter does not say. Throws FileError or Cancelled.
    ConvertedRun(const std::filesystem::path& converter, const std::filesystem::path& file,
                 const std::function<void(double)>& report, const std::stop_token& stop);

    const std::filesystem::path& mzml() const { return mzml_; }

private:
    struct TemporaryFolder {
        TemporaryFolder();
        TemporaryFolder(const TemporaryFolder&) = delete;
        TemporaryFolder& operator=(const TemporaryFolder&) = delete;
        ~TemporaryFolder();

        std::filesystem::path path;
    };

    TemporaryFolder folder_;
    std::filesystem::path mzml_;
};

} // namespace peptail
