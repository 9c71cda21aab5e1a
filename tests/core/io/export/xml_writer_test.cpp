#include "core/io/export/xml_writer.h"
#include "tests/outputs.h"

using namespace peptail;
using namespace peptail::test;

class XmlWriterTest : public QObject {
    Q_OBJECT

    Folder folder_;

private Q_SLOTS:
    void any_text_comes_back_from_xml() {
        Random random(1);
        std::vector<std::string> texts(300);
        const PendingFile file(folder_ / "texts.xml");
        TextOutput out(file);
        XmlWriter xml(out);
        xml.element("all", {},
                    [&] {
                        for (auto& text : texts) {
                            for (auto left = random.below(8); left > 0; --left) {
                                text += std::array{"a",  " ",  "&",  "<", ">", "\"",  "'",
                                                   "\t", "\r", "\n", "é", "𝛼", "]]>", "&amp;"}[random.below(14)];
                            }
                            xml.element("one", {{"value", text}});
                        }
                        xml.element("one", {{"value", "\x01\xE9\uFFFF"}});
                    });
        out.close();
        texts.emplace_back("\uFFFDé\uFFFD");
        QCOMPARE(column(elements_of(file.path()), "one", "value"), texts);
    }
};

PEPTAIL_SUITE(XmlWriterTest)
#include "xml_writer_test.moc"
