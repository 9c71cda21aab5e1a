#include "core/support/shell_words.h"
#include "tests/support.h"

using namespace peptail;

class ShellWordsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_posix_shell_gets_single_quotes() {
        QCOMPARE(shell_word("runs/a-1.mzML", Shell::posix), "runs/a-1.mzML");
        QCOMPARE(shell_word("", Shell::posix), "''");
        QCOMPARE(shell_word("Zoë's $run", Shell::posix), R"('Zoë'\''s $run')");
    }

    void the_command_prompt_gets_double_quotes() {
        const auto typed = [](const char* word) { return shell_word(word, Shell::command_prompt); };
        QCOMPARE(typed("C:\\runs\\a-1.mzML"), "C:\\runs\\a-1.mzML");
        QCOMPARE(typed(""), "\"\"");
        QCOMPARE(typed("Zoë's R&D"), "\"Zoë's R&D\"");
        QCOMPARE(typed("C:\\my runs\\"), "\"C:\\my runs\\\\\"");
        QCOMPARE(typed("%OS%"), "\"\"^%\"OS\"^%\"\"");
        QCOMPARE(typed("5\" gel"), "\"5\"\\^\"\" gel\"");
    }
};

PEPTAIL_SUITE(ShellWordsTest)
#include "shell_words_test.moc"
