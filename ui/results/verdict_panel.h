#pragma once

#include "core/inspection/diagnosis.h"
#include "core/proteins/search_outcome.h"
#include "ui/support/job_runner.h"

#include <QWidget>

class QLabel;

namespace peptail::ui {

/// Says in a sentence whether the search worked and, if it found little, tests and says why.
class VerdictPanel : public QWidget {
    Q_OBJECT

public:
    explicit VerdictPanel(QWidget* parent = nullptr);

    void clear();
    void judge(const std::shared_ptr<const ResultsFile>& file, const SearchOutcome& outcome);
    bool busy() const { return diagnoser_.busy(); }

private:
    void show_diagnosis(const Diagnosis& diagnosis);

    QLabel* verdict_;
    QLabel* cause_;
    QLabel* trials_;
    JobRunner diagnoser_;
};

} // namespace peptail::ui
