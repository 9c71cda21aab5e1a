#pragma once

#include "core/inspection/result_tables.h"

#include <QWidget>

#include <optional>

class QLabel;
class QTextBrowser;

namespace peptail::ui {

class Chart;

/// One protein group: its names, its evidence, its coverage map and its sequence.
class ProteinPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProteinPanel(QWidget* parent = nullptr);

    /// With the peptides that are accepted at `fdr`. `group` and `peptide` are places in the tables.
    void show_group(const ResultTables& tables, std::size_t group, std::optional<std::size_t> peptide, double fdr);
    void clear(const QString& reason);
    Chart& coverage() const { return *coverage_; }

private:
    QLabel* name_;
    QLabel* facts_;
    Chart* coverage_;
    QTextBrowser* residues_;
};

/// Like "ALB · Albumin · sp|P02769|ALBU_BOVIN".
QString protein_title(const SearchResult& result, std::span<const std::uint32_t> proteins, bool decoy);

} // namespace peptail::ui
