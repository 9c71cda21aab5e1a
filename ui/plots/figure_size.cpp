#include "ui/plots/figure_size.h"

#include "ui/plots/figure_files.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMenu>
#include <QSettings>
#include <QSpinBox>

namespace peptail::ui {
namespace {

constexpr auto size_key = "figure-size-mm";
constexpr QSize two_columns(175, 100);
constexpr QSize smallest_figure(60, 45);
constexpr QSize largest_figure(600, 600);

/// In mm; invalid if none is chosen.
QSize stored_size() {
    const auto size = QSettings().value(size_key).toSize();
    return size.isValid() ? size.expandedTo(smallest_figure).boundedTo(largest_figure) : size;
}

void ask_for_size(QWidget* parent) {
    auto* dialog = named(new QDialog(parent), "figure-size-dialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Text::tr("Size of saved figures"));
    auto* form = new QFormLayout(dialog);
    const auto add = [&](const char* name, const QString& label, int (QSize::*side)() const) {
        auto* box = named(new QSpinBox, name);
        box->setRange((smallest_figure.*side)(), (largest_figure.*side)());
        box->setValue(((stored_size().isValid() ? stored_size() : two_columns).*side)());
        box->setSuffix(" mm");
        form->addRow(label, box);
        return box;
    };
    auto* width = add("figure-width", Text::tr("Width"), &QSize::width);
    auto* height = add("figure-height", Text::tr("Height"), &QSize::height);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        QSettings().setValue(size_key, QSize(width->value(), height->value()));
        dialog->accept();
    });
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    dialog->open();
}

void fill_size_menu(QMenu& menu, QWidget* parent) {
    menu.clear();
    bool is_listed = false;
    const auto in_mm = [](const QString& name, QSize size) {
        return QString("%1 (%2 × %3 mm)").arg(name).arg(size.width()).arg(size.height());
    };
    for (const auto& [name, title, size] : {std::tuple("size-own", Text::tr("As on the screen"), QSize()),
                                            std::tuple("size-column", Text::tr("One column"), QSize(85, 70)),
                                            std::tuple("size-page", Text::tr("Two columns"), two_columns),
                                            std::tuple("size-slide", Text::tr("A slide"), QSize(254, 143))}) {
        auto* action = menu.addAction(size.isValid() ? in_mm(title, size) : title, parent,
                                      [wanted = size] { QSettings().setValue(size_key, wanted); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(size == stored_size());
        is_listed = is_listed || action->isChecked();
    }
    const auto other_title = is_listed ? Text::tr("Another size") : in_mm(Text::tr("Another size"), stored_size());
    auto* other = menu.addAction(other_title + "…", parent, [parent] { ask_for_size(parent); });
    other->setObjectName("size-other");
    other->setCheckable(true);
    other->setChecked(!is_listed);
}

} // namespace

std::optional<QSize> chosen_figure_size() {
    constexpr double mm_per_inch = 25.4;
    const auto size = stored_size();
    return size.isValid() ? std::optional(size * (screen_resolution() / mm_per_inch)) : std::nullopt;
}

QMenu* make_figure_size_menu(QWidget* parent) {
    auto* menu = named(new QMenu(Text::tr("Size of saved figures"), parent), "figure-size");
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, parent] { fill_size_menu(*menu, parent->window()); });
    return menu;
}

} // namespace peptail::ui
