#include "ui/setup/modification_picker.h"

#include "core/chemistry/unimod.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>

#include <stdexcept>

namespace peptail::ui {

ModificationPicker::ModificationPicker(QWidget* parent)
    : QDialog(parent), list_(named(new QTreeWidget, "modifications", tr("Modifications"))),
      site_(named(new QLineEdit, "site", tr("Site"))), problem_(plain_label({}, problem_role)),
      add_(push_button("add", tr("Add"), this, [this] { accept(); })) {
    setWindowTitle(tr("Add a modification"));
    auto* search = named(new QLineEdit, "find", tr("Find a modification"));
    search->setPlaceholderText(tr("Find by name, site or Unimod number, or type any mass"));
    list_->setHeaderLabels({tr("Name"), tr("Mass (Da)"), tr("Usual site"), tr("Unimod"), tr("Possible sites")});
    list_->setRootIsDecorated(false);
    list_->setAlternatingRowColors(true);
    list_->setColumnWidth(0, 190);
    list_->setUniformRowHeights(true);
    site_->setPlaceholderText(tr("Residue letters, nterm, cterm, protein-nterm or protein-cterm"));
    site_->setToolTip(site_->placeholderText());
    search->setToolTip(search->placeholderText());
    auto* title = new QLabel(tr("&On"));
    title->setBuddy(site_);

    arrange(this, QBoxLayout::TopToBottom,
            {search,
             {list_, 1},
             row({title, {site_, 1}}),
             row({{problem_, 1}, push_button("cancel", tr("Cancel"), this, [this] { reject(); }), add_})},
            10);
    add_->setDefault(true);
    resize(720, 460);

    connect(search, &QLineEdit::textChanged, this, &ModificationPicker::filter);
    connect(site_, &QLineEdit::textChanged, this, &ModificationPicker::check);
    connect(list_, &QTreeWidget::itemDoubleClicked, add_, &QPushButton::click);
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        site_->setText(item != nullptr ? item->text(2) : QString());
        check();
    });
    filter({});
    search->setFocus();
}

void ModificationPicker::filter(const QString& text) {
    list_->setCurrentItem(nullptr); // So that the site follows, even if the row stays the same
    list_->clear();
    QList<QTreeWidgetItem*> items;
    for (const auto& entry : search_modifications(text.toStdString())) {
        items << new QTreeWidgetItem({to_qt(entry.name), QString::asprintf("%+.6f", entry.mass),
                                      to_qt(entry.usual_site), QString::number(entry.accession), to_qt(entry.sites)});
        items.back()->setToolTip(0, plain_tooltip(to_qt(entry.description)));
    }
    list_->addTopLevelItems(items);
    offer_own(text.trimmed(), !items.isEmpty());
    list_->setCurrentItem(list_->topLevelItem(0));
}

/// For a mass alone, or for what the command line takes, like K+42.0106.
void ModificationPicker::offer_own(const QString& text, bool others_match) {
    bool is_mass = false;
    Modification own{.mass = text.toDouble(&is_mass)};
    QString site;
    try {
        if (!is_mass && !others_match) {
            own = parse_variable_modification(text.toStdString());
            site = to_qt(to_string({own.site, own.residues, 1, {}})).chopped(2); // Less its "+1"
        }
    } catch (const std::invalid_argument&) {
        own.mass = 0;
    }
    const auto mass = QString::asprintf("%+.10g", own.mass);
    if (own.mass != 0) {
        new QTreeWidgetItem(list_, {own.name.empty() ? mass : to_qt(own.name), mass, site});
    }
}

QString ModificationPicker::modification() const {
    if (list_->currentItem() == nullptr) {
        return {};
    }
    const auto shift = list_->currentItem()->text(0);
    return site_->text().trimmed() + (shift[0] == '+' || shift[0] == '-' ? shift : '+' + shift);
}

void ModificationPicker::check() {
    QString problem;
    try {
        parse_variable_modification(modification().toStdString());
    } catch (const std::invalid_argument& error) {
        problem = list_->currentItem() == nullptr     ? tr("None is known by that. Type its mass in Da, like 42.0106.")
                  : site_->text().trimmed().isEmpty() ? tr("Say where it stands.")
                                                      : QString::fromUtf8(error.what());
    }
    problem_->setText(problem);
    add_->setEnabled(problem.isEmpty());
}

// The arrow keys move through the list while the user is still typing.
void ModificationPicker::keyPressEvent(QKeyEvent* event) {
    const auto* item = list_->currentItem();
    if (item == nullptr || (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down)) {
        QDialog::keyPressEvent(event);
    } else if (auto* next = event->key() == Qt::Key_Up ? list_->itemAbove(item) : list_->itemBelow(item);
               next != nullptr && !list_->hasFocus()) {
        list_->setCurrentItem(next);
    }
}

} // namespace peptail::ui
