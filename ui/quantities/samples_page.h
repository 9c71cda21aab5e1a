#pragma once

#include "core/inspection/quantity_view.h"

#include <QWidget>

namespace peptail::ui {

class Chart;
class TableSlot;

/// The samples' distributions, their correlations, and the proteins of any two against each other.
class SamplesPage : public QWidget {
    Q_OBJECT

public:
    explicit SamplesPage(QWidget* parent = nullptr);

    /// With null it lets go of the last one.
    void take(const std::shared_ptr<const QuantityView>& view);

Q_SIGNALS:
    void protein_picked(std::size_t protein);

private:
    Chart* distributions_;
    TableSlot* correlations_;
    Chart* pair_;
};

} // namespace peptail::ui
