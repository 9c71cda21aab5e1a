#include "ui/support/method_box.h"

#include "core/settings/method_names.h"
#include "core/settings/methods.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <QAbstractItemView>
#include <QStandardItemModel>

namespace peptail::ui {
namespace {

QString as_settings(const Method& method) {
    return to_qt(method.score + " / " + method.null_model);
}

} // namespace

MethodBox::MethodBox() {
    setAccessibleName(Text::tr("Score and null model"));
    setMinimumContentsLength(16);
    auto* items = qobject_cast<QStandardItemModel*>(model());
    auto bold = font();
    bold.setBold(true);
    std::optional<NamedMethod::Advice> last_advice;
    for (const auto& [score, null_model, title, advice] : named_methods()) {
        if (std::exchange(last_advice, advice) != advice) {
            auto* group = new QStandardItem(to_qt(describe(advice)));
            group->setFont(bold);
            group->setEnabled(false);
            items->appendRow(group);
        }
        const auto settings = as_settings({score, null_model});
        addItem(to_qt(title), settings);
        items->item(count() - 1)->setToolTip((settings + '\n' + from_stored(caveat_of(score, null_model))).trimmed());
    }
    setMaxVisibleItems(count());
    setCurrentIndex(1);
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 30);
}

std::optional<Method> MethodBox::method() const {
    const auto names = currentData().toString().split(" / ");
    return names.size() == 2 ? std::optional(Method{names[0].toStdString(), names[1].toStdString()}) : std::nullopt;
}

void MethodBox::show_method(const Method& method) {
    setCurrentIndex(findData(as_settings(method)));
}

} // namespace peptail::ui
