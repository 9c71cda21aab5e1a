#pragma once

#include "core/inspection/result_inspector.h"
#include "ui/support/job_runner.h"

#include <QWidget>

#include <vector>

class QComboBox;
class QLabel;

namespace peptail::ui {

class Chart;
class Document;
class Inspection;
class MethodBox;

/// Answers whether the null models describe the chance scores of a sample of the spectra. It computes only while it
/// is in sight.
class NullCheckPanel : public QWidget {
    Q_OBJECT

public:
    NullCheckPanel(const Document& document, const Inspection& inspection, QWidget* parent = nullptr);

    /// Takes up the document's new result, after the inspection has.
    void start_over();
    bool busy() const { return checker_.busy(); }

Q_SIGNALS:
    void spectrum_picked(std::size_t spectrum);

private:
    void check_again();
    void clear(const QString& message);
    void showEvent(QShowEvent* event) override;

    const Document& document_;
    const Inspection& inspection_;
    std::vector<Chart*> charts_; ///< The last is for Gumbel fits.
    MethodBox* method_;
    QComboBox* sample_;
    QLabel* answer_;
    bool is_stale_ = true;
    JobRunner checker_;
};

} // namespace peptail::ui
