#include "ui/plots/figure_files.h"

#include "core/io/files/pending_file.h"
#include "core/support/errors.h"
#include "ui/plots/canvas.h"
#include "ui/support/text.h"

#include <QBuffer>
#include <QImage>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <optional>

namespace peptail::ui {
namespace {

void render(const Figure& figure, QPaintDevice& device, QSize size, const std::optional<View>& view, bool vectors) {
    Canvas canvas;
    canvas.set_figure(figure, false);
    canvas.set_view(view.value_or(first_view(figure)));
    canvas.render(device, size, vectors);
}

/// Text is measured for the screen, so a file takes the screen's resolution.
int screen_resolution() {
    return QImage(1, 1, QImage::Format_RGB32).logicalDpiX();
}

} // namespace

QString figure_format_title(const QString& suffix) {
    return suffix == "tsv" ? Text::tr("TSV table of the points") : Text::tr("%1 picture").arg(suffix.toUpper());
}

QImage to_image(const Figure& figure, QSize size, const std::optional<View>& view) {
    QImage image(2 * size, QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    render(figure, image, size, view, false);
    return image;
}

void save_figure(const Figure& figure, const QString& path, QSize size, const std::optional<View>& view) {
    const auto is = [&](const char* suffix) { return path.endsWith(suffix, Qt::CaseInsensitive); };
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (is(".png")) {
        to_image(figure, size, view).save(&bytes, "PNG");
    } else if (is(".svg")) {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&bytes);
        drawing.setResolution(screen_resolution());
        drawing.setSize(size);
        drawing.setViewBox(QRect({}, size));
        drawing.setTitle(figure.title.toHtmlEscaped()); // Qt 6.4 writes it as it is.
        render(figure, drawing, size, view, true);
    } else if (is(".pdf")) {
        QPdfWriter document(&bytes);
        document.setResolution(screen_resolution());
        document.setTitle(figure.title);
        document.setPageSize(QPageSize(QSizeF(size) / screen_resolution(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        document.setPageMargins({});
        render(figure, document, size, view, true);
    } else if (is(".tsv")) {
        bytes.write(QByteArray::fromStdString(to_table(figure)));
    } else {
        throw FileError(to_path(path), Text::tr("a figure's name must end in .png, .svg, .pdf or .tsv").toStdString());
    }
    const PendingFile file(to_path(path));
    file.write(bytes.data().toStdString());
    file.commit();
}

} // namespace peptail::ui
