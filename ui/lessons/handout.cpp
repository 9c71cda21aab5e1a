#include "ui/lessons/handout.h"

#include "core/io/files/pending_file.h"
#include "ui/plots/canvas.h"
#include "ui/support/text.h"

#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <QPicture>

namespace peptail::ui {
namespace {

/// Sets one thing under another, and turns the page when it is full.
class Sheet {
public:
    explicit Sheet(QPdfWriter& document) : document_(document), painter_(&document) {}

    void write(const QString& text, double points = 10.5, bool bold = false, Hue hue = Hue::ink) {
        QFont font;
        font.setPointSizeF(points);
        font.setBold(bold);
        painter_.setFont(font);
        const auto needed = painter_.boundingRect(QRect(0, 0, document_.width(), 0), Qt::TextWordWrap, text);
        const auto box = take(needed.height());
        painter_.setPen(colour(hue, false));
        painter_.drawText(box, Qt::TextWordWrap | Qt::TextDontClip, text);
    }

    void draw(const Figure& figure, double share_of_page) {
        const auto box = take(static_cast<int>(share_of_page * document_.height()));
        QPicture picture;
        Canvas canvas;
        canvas.set_figure(figure, false);
        canvas.set_view(first_view(figure));
        canvas.render(picture, box.size(), false);
        painter_.drawPicture(box.topLeft(), picture);
    }

    /// To write on.
    void rule_lines(int most) {
        const int spacing = document_.resolution() / 3;
        painter_.setPen(QPen(colour(Hue::faint, false), 0.5));
        for (; most > 0 && top_ + spacing <= document_.height(); --most) {
            top_ += spacing;
            painter_.drawLine(0, top_, document_.width(), top_);
        }
    }

    void turn_page() {
        document_.newPage();
        top_ = 0;
    }

private:
    QRect take(int height) {
        if (top_ > 0 && top_ + height > document_.height()) {
            turn_page();
        }
        const QRect box(0, top_, document_.width(), height);
        top_ += height + document_.resolution() / 10;
        return box;
    }

    QPdfWriter& document_;
    QPainter painter_;
    int top_ = 0;
};

void set_pages(const Handout& handout, QPdfWriter& document) {
    const auto& [lesson, settings, outcome] = handout;
    const auto question = Text::tr("Try it: %1").arg(lesson.question);
    Sheet sheet(document);
    sheet.write(lesson.title, 17, true);
    sheet.write(lesson.text);
    for (const auto& figure : outcome.figures) {
        if (figure.series.empty()) {
            sheet.write(figure.caption);
        } else {
            sheet.draw(figure, outcome.figures.size() > 1 ? 0.27 : 0.42);
        }
    }
    sheet.write(settings.join(" · "), 9, false, Hue::data);
    sheet.write(outcome.reading, 10.5, true);
    sheet.write(question);
    sheet.rule_lines(6);
    sheet.turn_page();
    sheet.write(Text::tr("%1: the answer").arg(lesson.title), 13, true);
    sheet.write(question, 10.5, false, Hue::data);
    sheet.write(lesson.answer);
}

} // namespace

void save_handout(const Handout& handout, const QString& path) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter document(&bytes);
    document.setResolution(QPicture().logicalDpiX()); // A figure's text is measured for the screen.
    document.setTitle(handout.lesson.title);
    document.setCreator("Peptail");
    const bool letter = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem;
    document.setPageSize(QPageSize(letter ? QPageSize::Letter : QPageSize::A4));
    document.setPageMargins({18, 16, 18, 16}, QPageLayout::Millimeter);
    set_pages(handout, document);
    const PendingFile file(to_path(path));
    file.write(bytes.data().toStdString());
    file.commit();
}

} // namespace peptail::ui
