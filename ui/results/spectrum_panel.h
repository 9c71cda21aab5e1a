#pragma once

#include "ui/figures/spectrum_figures.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;

namespace peptail::ui {

class Chart;
class Inspection;

/// The annotated spectrum, the choices of what it shows, and the field for a peptide of the user's own.
class SpectrumPanel : public QWidget {
    Q_OBJECT

public:
    explicit SpectrumPanel(Inspection& inspection, QWidget* parent = nullptr);

    Chart& chart() const { return *chart_; }
    SpectrumLook look() const;
    /// For another result.
    void start_over();
    /// Shows ions and a pinned spectrum as `old` does.
    void take_over(const SpectrumPanel& old);
    void focus_peptide();

private:
    QMenu* make_ion_menu();
    void pass_options();
    void pin(bool wanted);
    void draw();
    void check_typed(bool finished);

    Inspection& inspection_;
    Chart* chart_;
    QComboBox* view_;
    QCheckBox* mirror_;
    QCheckBox* pin_;
    QCheckBox* rival_;
    QCheckBox* errors_;
    QLineEdit* typed_;
    QLabel* problem_;
    QLabel* protein_;
    IonChoice ions_ = inspection_.options().ions;
    std::optional<AnnotatedSpectrum> spectrum_;
    std::shared_ptr<const PinnedSpectrum> pinned_;
};

} // namespace peptail::ui
