#include "ui/support/theme.h"

#include <QApplication>
#include <QIcon>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#include <array>
#include <vector>

namespace peptail::ui {
namespace {

/// Light and dark, in the order of Hue.
constexpr std::array<std::array<QRgb, 2>, 18> hues = {{{0xffffff, 0x1b1e23},
                                                       {0xeceef1, 0x2b3038},
                                                       {0x222830, 0xe4e7ec},
                                                       {0x566577, 0xa3b0c0},
                                                       {0xa6aeb8, 0x68727f},
                                                       {0xd55e00, 0xff9445},
                                                       {0x007f5c, 0x3fd2a2},
                                                       {0x9a5ba8, 0xcf9bdb},
                                                       {0xb3261e, 0xff8a80},
                                                       {0xffe2a8, 0x6b5218},
                                                       {0x1f63c6, 0x6aa9ff},
                                                       {0xd12f2f, 0xff7070},
                                                       {0x0072b2, 0x58aef0},
                                                       {0xc27c00, 0xf2b134},
                                                       {0x008a64, 0x35cfa0},
                                                       {0xb85a8f, 0xe69cc6},
                                                       {0x3a9bd1, 0xa5dcf7},
                                                       {0xd55e00, 0xff8a4a}}};

/// Fusion outlines a check box in a darker shade of the window, which the dark theme would lose.
class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && is_dark()) {
            painter->save();
            painter->setPen(colour(Hue::faint).lighter(125));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette palette_of(bool dark) {
    const QColor window(dark ? 0x262a31 : 0xf2f4f7);
    QPalette palette(QColor(dark ? 0x353b45 : 0xf7f8fa), window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colour(Hue::ink, dark));
        palette.setColor(QPalette::Disabled, role, QColor(dark ? 0x7f8996 : 0x98a1ad));
    }
    palette.setColor(QPalette::Base, colour(Hue::paper, dark));
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::Disabled, QPalette::Button, window);
    palette.setColor(QPalette::ToolTipBase, colour(Hue::paper, dark));
    palette.setColor(QPalette::AlternateBase, QColor(dark ? 0x22262c : 0xf6f8fa));
    palette.setColor(QPalette::PlaceholderText, QColor(dark ? 0x8c97a5 : 0x6d7887));
    palette.setColor(QPalette::Highlight, QColor(dark ? 0x2f65ad : 0x2a6fce));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::BrightText, colour(Hue::problem, dark));
    palette.setColor(QPalette::Link, colour(Hue::n_terminal, dark));
    return palette;
}

/// Lines on a grid of 24 by 24.
struct SymbolDrawing {
    QRgb colour;
    std::vector<std::vector<QPoint>> lines;
};

/// In the order of Symbol.
std::vector<SymbolDrawing> drawings() {
    constexpr QRgb blue = 0x3b82e0;
    constexpr QRgb green = 0x14a078;
    constexpr QRgb red = 0xe0524a;
    return {
        {blue,
         {{{3, 19}, {3, 5}, {9, 5}, {11, 8}, {19, 8}, {19, 11}}, {{3, 19}, {6, 11}, {22, 11}, {19, 19}, {3, 19}}}},
        {blue,
         {{{4, 4}, {17, 4}, {20, 7}, {20, 20}, {4, 20}, {4, 4}},
          {{8, 4}, {8, 9}, {15, 9}, {15, 4}},
          {{8, 20}, {8, 13}, {16, 13}, {16, 20}}}},
        {green, {{{7, 4}, {20, 12}, {7, 20}, {7, 4}}}},
        {red, {{{6, 6}, {18, 6}, {18, 18}, {6, 18}, {6, 6}}}},
        {green, {{{4, 13}, {9, 19}, {20, 6}}}},
        {red, {{{6, 6}, {18, 18}}, {{18, 6}, {6, 18}}}},
        {blue, {{{4, 20}, {5, 15}, {16, 4}, {20, 8}, {9, 19}, {4, 20}}, {{14, 6}, {18, 10}}}},
    };
}

} // namespace

void apply_theme(Theme theme) {
    static const bool system_is_dark = is_dark();
    if (dynamic_cast<Style*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new Style);
    }
    const auto palette = palette_of(theme == Theme::dark || (theme == Theme::system && system_is_dark));
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

bool is_dark() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

QColor colour(Hue hue, bool dark) {
    return hues.at(static_cast<std::size_t>(hue))[dark ? 1 : 0];
}

QIcon icon(Symbol symbol) {
    if (symbol == Symbol::program) {
        return QPixmap(":/icons/peptail.png");
    }
    constexpr int size = 128;
    const auto drawing = drawings().at(static_cast<std::size_t>(symbol));
    QPixmap picture(size, size);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setWindow(0, 0, 24, 24);
    painter.setPen(QPen(QColor(drawing.colour), 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (const auto& line : drawing.lines) {
        painter.drawPolyline(line.data(), static_cast<int>(line.size()));
    }
    painter.end();
    return picture;
}

} // namespace peptail::ui
