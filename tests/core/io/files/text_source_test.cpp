#include "core/io/spectra/spectrum_reader.h"
#include "tests/core/io/text_inputs.h"
#include "tests/samples.h"

#include <QStringEncoder>

using namespace peptail;
using namespace peptail::test;

class TextSourceTest : public QObject, private TextInputs {
    Q_OBJECT

private Q_SLOTS:
    void encodings_and_gzip_read_the_same() {
        for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Latin1}) {
            for (const auto flags : {QStringEncoder::Flag::WriteBom, QStringEncoder::Flag::Default}) {
                QVERIFY(read(QByteArray(QStringEncoder(encoding, flags)(clean_)).toStdString()) ==
                        std::vector{expected_});
            }
        }
        QCOMPARE(read(changed("café", "\x01").replace(17, 1, "\x80\x96"))[0].id,
                 "€–=1"); // Windows-1252 alone has these.
        const auto packed = gzipped(clean_.toStdString());
        QVERIFY(read(packed) == std::vector{expected_});
        VERIFY_HOLDS(refusal(packed.substr(0, 50)), "cut short");
    }

    void nothing_is_lost_between_chunks() {
        for (int shift = 0; shift < 100; ++shift) { // Each byte of a spectrum falls on the boundary once.
            const auto text = std::string((256 << 10) - shift, '#') + "\r\n" + changed("\n", "\r\n") + "END IONS";
            const auto reader = open_spectra(folder_.write("long.mgf", text));
            QVERIFY(reader->next() == expected_);
            VERIFY_HOLDS(error_of([&] { reader->next(); }), "line 10:");
        }
    }
};

PEPTAIL_SUITE(TextSourceTest)
#include "text_source_test.moc"
