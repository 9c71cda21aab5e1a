#include "core/io/export/exports.h"
#include "core/support/errors.h"
#include "tests/outputs.h"

#include <QElapsedTimer>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <csignal>

using namespace peptail;
using namespace peptail::test;
namespace fs = std::filesystem;

/// What a kill, a full disk, a cancel or an outsized input does to the program and to earlier results.
class SafetyTest : public QObject {
    Q_OBJECT

    using Contents = std::map<std::string, std::string>;

    Folder folder_;
    const QString search_ =
        "peptail-cli search --preset high-res --no-rescore --threads 1 --export mztab,pin --fasta proteins.fasta ";
    Contents earlier_;

    static void limit(decltype(RLIMIT_CPU) resource, rlim_t most) {
        const rlimit both{most, most};
        setrlimit(resource, &both);
    }

    /// A write that passes `bytes` fails, as on a full disk, or kills the program in the middle of that write.
    static Conditions with_room_for(rlim_t bytes, bool kills) {
        return {[=] {
            limit(RLIMIT_CORE, 0);
            limit(RLIMIT_FSIZE, bytes);
            std::signal(SIGXFSZ, kills ? SIG_DFL : SIG_IGN);
        }};
    }

    static void cap_memory_and_time() {
#if !defined(__SANITIZE_ADDRESS__) && !defined(__clang__)
        limit(RLIMIT_DATA, 1 << 30);
        limit(RLIMIT_CPU, 10);
#else // The address sanitizer reserves terabytes.
        limit(RLIMIT_CPU, 100);
#endif
    }

    /// The kernel kills the process when it makes this system call, or gives another answer.
    static void forbid(unsigned call, unsigned answer = SECCOMP_RET_KILL_PROCESS) {
        std::array<sock_filter, 4> filter = {{{BPF_LD | BPF_W | BPF_ABS, 0, 0, offsetof(seccomp_data, nr)},
                                              {BPF_JMP | BPF_JEQ | BPF_K, 0, 1, call},
                                              {BPF_RET | BPF_K, 0, 0, answer},
                                              {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ALLOW}}};
        const sock_fprog program{filter.size(), filter.data()};
        limit(RLIMIT_CORE, 0);
        if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 || prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) != 0) {
            _exit(99);
        }
    }

    Contents contents(const std::string& folder, bool with_unfinished) const {
        Contents all;
        for (const auto& entry : fs::directory_iterator(folder_ / folder)) {
            if (const auto name = entry.path().filename().string(); with_unfinished || !name.starts_with('.')) {
                all[name] = read_text(entry.path());
            }
        }
        return all;
    }

    /// A small gzip file of `start` and then `piece` many times.
    static std::string repeated(const std::string& start, std::string_view piece, qsizetype times) {
        const auto per_member = std::max<qsizetype>(1, (1 << 20) / std::ssize(piece));
        const auto member = gzipped(QByteArray::fromStdString(std::string(piece)).repeated(per_member).toStdString());
        return gzipped(start) + QByteArray::fromStdString(member).repeated(times / per_member + 1).toStdString();
    }

private Q_SLOTS:
    void initTestCase() {
        write_small_run(folder_, 20);
        QCOMPARE(run_in(folder_, search_ + "--top 1 --out out spectra.mgf").status, 0);
        earlier_ = contents("out", true);
    }

    void a_full_disk_gives_a_message_and_leaves_earlier_results() {
        for (const rlim_t room : {rlim_t{0}, rlim_t{earlier_["results.peptail"].size() / 2},
                                  rlim_t{earlier_["results.peptail"].size() - 1}}) {
            const auto outcome = run_in(folder_, search_ + "--out out spectra.mgf", with_room_for(room, false));
            QCOMPARE(outcome.status, 1);
            VERIFY_HOLDS(outcome.error, ": it cannot be written");
            QVERIFY(contents("out", true) == earlier_);
        }
        const auto outcome = run_in(folder_, "peptail-cli export out --format mztab", with_room_for(1000, false));
        VERIFY_HOLDS(outcome.error, "results.mztab: it cannot be written");
        QVERIFY(contents("out", true) == earlier_);
    }

    void a_kill_while_writing_leaves_earlier_results_and_the_next_run_tidies_up() {
        QCOMPARE(run_in(folder_, search_ + "--out out spectra.mgf", with_room_for(100'000, true)).status, -1);
        QCOMPARE(run_in(folder_, "peptail-cli export out --format pin", with_room_for(1000, true)).status, -1);
        QVERIFY(contents("out", false) == earlier_);
        QVERIFY(contents("out", true).size() > earlier_.size());
        QCOMPARE(run_in(folder_, search_ + "--top 1 --out out spectra.mgf").status, 0);
        QCOMPARE(contents("out", true).size(), earlier_.size());
    }

    void a_kill_or_a_cancel_at_any_moment_leaves_only_whole_files() {
        QElapsedTimer timer;
        timer.start();
        QCOMPARE(run_in(folder_, search_ + "--out later spectra.mgf").status, 0);
        const auto duration = static_cast<int>(timer.elapsed());
        auto later = contents("later", true);
        int interrupted = 0;
        for (int step = 0; step < 12; ++step) {
            fs::remove_all(folder_ / "mixed");
            fs::copy(folder_ / "out", folder_ / "mixed");
            const int signal = step % 2 == 0 ? SIGKILL : SIGINT;
            const auto outcome =
                run_in(folder_, search_ + "--out mixed spectra.mgf", {{}, signal, duration * step / 12});
            interrupted += outcome.status == 0 ? 0 : 1;
            const auto left = contents("mixed", outcome.status >= 0);
            QCOMPARE(left.size(), earlier_.size());
            for (const auto& [name, content] : left) {
                QVERIFY2(name == "results.peptail" || content == earlier_[name] ||
                             (content == later[name] && outcome.status != 1),
                         name.c_str());
            }
            QCOMPARE(ResultsFile(folder_ / "mixed/results.peptail").result().spectra.size(), 20U);
        }
        QVERIFY(interrupted > 0);
    }

    void running_out_of_memory_gives_one_message_and_leaves_no_file() {
#if defined(__SANITIZE_ADDRESS__) || defined(__clang__)
        QSKIP("The address sanitizer reserves terabytes.");
#endif
        const Folder folder;
        copy_case("out-of-memory-abort", folder);
        for (const rlim_t megabytes : {60, 100, 150, 200, 250}) {
            const auto outcome =
                run_in(folder,
                       "peptail-cli search --out out --fasta db.fasta --preset high-res --specificity none "
                       "--variable-mod STY+Phospho --variable-mod M+Oxidation --memory 8 a.mgf",
                       {[=] { limit(RLIMIT_AS, megabytes * 1'000'000); }});
            QCOMPARE(outcome.status, 1);
            VERIFY_HOLDS(outcome.error, "--memory");
            QCOMPARE(std::ranges::count(outcome.error, '\n'), 1);
            QVERIFY(!fs::exists(folder / "out") || fs::is_empty(folder / "out"));
        }
    }

    void by_default_a_search_slices_its_index_to_fit_a_ulimit() {
#if defined(__SANITIZE_ADDRESS__) || defined(__clang__)
        QSKIP("The address sanitizer reserves terabytes.");
#endif
        const Folder folder;
        copy_case("out-of-memory-abort", folder);
        const auto outcome =
            run_in(folder,
                   "peptail-cli search --out out --fasta db.fasta --preset high-res --specificity none --threads 2 "
                   "--variable-mod STY+Phospho --variable-mod M+Oxidation a.mgf",
                   {[] { limit(RLIMIT_AS, 300'000'000); }});
        QCOMPARE(outcome.error, "");
    }

    void running_out_of_threads_gives_a_message_and_leaves_earlier_results() {
        const auto outcome = run_in(folder_, search_ + "--out out spectra.mgf", {[] {
                                        forbid(SYS_clone, SECCOMP_RET_ERRNO | EAGAIN);
                                        forbid(SYS_clone3, SECCOMP_RET_ERRNO | EAGAIN);
                                    }});
        QCOMPARE(outcome.status, 1);
        VERIFY_HOLDS(outcome.error, "a thread cannot be started");
        QVERIFY(contents("out", true) == earlier_);
    }

    void a_cancelled_export_leaves_the_earlier_one() {
        std::stop_source stop;
        stop.request_stop();
        const ResultsFile file(folder_ / "out/results.peptail");
        const auto target = folder_.write("cancelled/earlier", "kept");
        for (const auto& format : export_formats()) {
            QVERIFY_THROWS_EXCEPTION(Cancelled, export_result(file, format, target, stop.get_token()));
            QCOMPARE(contents("cancelled", true), (Contents{{"earlier", "kept"}}));
        }
    }

    void a_search_never_overwrites_an_input() {
        const auto spectra = read_text(folder_ / "spectra.mgf");
        folder_.write("inputs/psms.tsv", spectra);
        VERIFY_HOLDS(run_in(folder_, search_ + "--out inputs inputs/psms.tsv").error, "would be overwritten");
        QVERIFY(contents("inputs", true) == (Contents{{"psms.tsv", spectra}}));
    }

    void past_a_limit_the_refusal_names_it_within_a_cap_on_memory_and_time() {
        const std::string mgf = "BEGIN IONS\nPEPMASS=500\n";
        const auto zeros = qCompress(QByteArray(40'000'000, '\0')).mid(4).toBase64().toStdString();
        const auto scan =
            "<scan num='1' msLevel='2' peaksCount='5000000'><peaks compressionType='zlib'>" + zeros + "</peaks></scan>";
        std::string laughs = "<!DOCTYPE mzML [<!ENTITY a 'ha'>";
        for (char name = 'b'; name <= 'z'; ++name) {
            laughs +=
                QString("<!ENTITY %1 '&%2;&%2;&%2;&%2;'>").arg(name).arg(static_cast<char>(name - 1)).toStdString();
        }
        for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
                 {repeated(mgf, "#", 100 << 20), "line 3: the line is longer than the limit of 64 MB"},
                 {repeated(mgf, "1 1\n", 6'000'000),
                  "line 5000003: the spectrum has more than the limit of 5000000 peaks"},
                 {"<mzXML>" + replaced(scan, "5000000", "5000001"), "limit of 5000000 peaks"},
                 {repeated(mgf, std::string(9999, '#') + '\n', 1'000'000),
                  "more than the limit of 256 MB and 200 times its size"},
                 {repeated("<mzXML>", scan, 20), "more than the limit of 256 MB and 200 times its size"},
                 {repeated("<mzML>", "<a>", 1'000'000), "deeper than the limit of 100"},
                 {repeated("<mzML><!--", "<binary>", 10'000'000), "longer than the limit of 8 MB"},
                 {laughs + "]><mzML>&z;</mzML>", "XML entity"}}) {
            folder_.write("huge", text);
            const auto outcome = run_in(folder_, search_ + "--out refused huge", {cap_memory_and_time});
            QCOMPARE(outcome.status, 1);
            VERIFY_HOLDS(outcome.error, cause);
        }
        folder_.write("huge", repeated(">P\n", "ACDEFGHIKL\n", 2'000'000));
        VERIFY_HOLDS(run_in(folder_, search_ + "--fasta huge --out refused spectra.mgf", {cap_memory_and_time}).error,
                     "limit of 10000000 residues");
        QString modifications = "--max-variable-mods 4 ";
        for (int mass = 1; mass <= 30; ++mass) {
            modifications += QString("--variable-mod ACDEFGHILMNPQSTVWY+%1 ").arg(mass);
        }
        VERIFY_HOLDS(
            run_in(folder_, search_ + modifications + "--out refused spectra.mgf", {cap_memory_and_time}).error,
            "modified forms");
    }

    void no_entity_is_fetched_and_no_socket_is_opened() {
        const auto mzml = to_mzml(read_spectra(folder_ / "spectra.mgf"));
        const auto outside = "SYSTEM 'file://" + folder_.write("outside.dtd", "not a DTD").string() + "'";
        const Conditions offline{[] { forbid(SYS_socket); }};
        folder_.write("typed.mzML", replaced(mzml, "<mzML>", "<!DOCTYPE mzML " + outside + "><mzML>"));
        QCOMPARE(run_in(folder_, search_ + "--export mzid,pepxml --out offline typed.mzML", offline).status, 0);
        for (const auto& declaration : {outside, "[<!ENTITY e " + outside + ">]"}) {
            folder_.write("entity.mzML", replaced(mzml, "<mzML>", "<!DOCTYPE mzML " + declaration + "><mzML>&e;"));
            VERIFY_HOLDS(run_in(folder_, search_ + "--out offline entity.mzML", offline).error,
                         "line 2: it has an XML entity");
        }
        QCOMPARE(run_in(folder_, "peptail-cli --version", {[] { forbid(SYS_openat); }}).status, -1); // The guard works.
    }
};

PEPTAIL_SUITE(SafetyTest)
#include "safety_test.moc"
