#include "ui/calibration/calibration_panel.h"

#include "ui/calibration/check_page.h"
#include "ui/calibration/engine_page.h"
#include "ui/calibration/mixture_page.h"

namespace peptail::ui {

CalibrationPanel::CalibrationPanel(Document& document, QWidget* parent)
    : QTabWidget(parent), check_(new CheckPage(document)) {
    setObjectName("calibration-pages");
    setDocumentMode(true);
    addTab(check_, tr("These results"));
    addTab(new EnginePage, tr("Any engine"));
    addTab(new MixturePage(document), tr("Known mixture"));
}

void CalibrationPanel::check() {
    setCurrentWidget(check_);
    check_->check();
}

} // namespace peptail::ui
