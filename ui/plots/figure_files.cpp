#include "ui/plots/figure_files.h"

#include "core/io/files/pending_file.h"
#include "core/support/errors.h"
#include "ui/plots/canvas.h"
#include "ui/support/text.h"

#include <QBuffer>
#include <QImage>
#include <QPdfWriter>
#ifndef PEPTAIL_WITHOUT_SVG
#include <QSvgGenerator>
#endif

#include <optional>

namespace peptail::ui {
namespace {

void render(Figure figure, QPaintDevice& device, QSize size, const std::optional<View>& view, bool vectors) {
    for (auto& rule : figure.rules) {
        rule.draggable = false; // Nobody drags its handle on paper.
    }
    Canvas canvas;
    canvas.set_figure(figure, false);
    canvas.set_view(view.value_or(first_view(figure)));
    canvas.render(device, size, vectors);
}

/// At over 300 dots per inch, as journals ask.
QImage to_print(const Figure& figure, QSize size, const std::optional<View>& view) {
    constexpr int scale = 4;
    constexpr double inches_per_metre = 39.37;
    auto image = to_image(figure, size, view, scale);
    image.setDotsPerMeterX(qRound(scale * screen_resolution() * inches_per_metre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

} // namespace

int screen_resolution() {
    return QImage(1, 1, QImage::Format_RGB32).logicalDpiX();
}

QString figure_format_title(const QString& suffix) {
    return suffix == "tsv" ? Text::tr("TSV table of the points") : Text::tr("%1 picture").arg(suffix.toUpper());
}

QImage to_image(const Figure& figure, QSize size, const std::optional<View>& view, int scale) {
    QImage image(scale * size, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    render(figure, image, size, view, false);
    return image;
}

void save_figure(const Figure& figure, const QString& path, QSize size, const std::optional<View>& view) {
    const auto is = [&](const char* suffix) { return path.endsWith(suffix, Qt::CaseInsensitive); };
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (is(".png")) {
        to_print(figure, size, view).save(&bytes, "PNG");
    } else if (is(".svg")) {
#ifdef PEPTAIL_WITHOUT_SVG
        throw FileError(to_path(path), Text::tr("this build of Peptail cannot write SVG; use PDF").toStdString());
#else
        QSvgGenerator drawing;
        drawing.setOutputDevice(&bytes);
        drawing.setResolution(screen_resolution());
        drawing.setSize(size);
        drawing.setViewBox(QRect({}, size));
        drawing.setTitle(figure.title.toHtmlEscaped()); // Qt 6.4 writes it as it is.
        render(figure, drawing, size, view, true);
#endif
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
