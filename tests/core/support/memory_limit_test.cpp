#include "core/support/memory_limit.h"
#include "tests/support.h"

using namespace peptail;
using namespace peptail::test;

class MemoryLimitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_tightest_group_above_a_job_decides() {
        const Folder folder;
        folder.write("slurm/memory.max", "4000\n");
        folder.write("slurm/job/memory.max", "max\n");
        folder.write("memory/old/memory.limit_in_bytes", "900\n");
        QCOMPARE(cgroup_memory(folder.write("unified", "0::/slurm/job\n"), folder / "").value(), 4000);
        QCOMPARE(cgroup_memory(folder.write("legacy", "5:cpu:/slurm\n4:memory:/old/job\n"), folder / "").value(), 900);
        QVERIFY(!cgroup_memory(folder.write("free", "0::/\n"), folder / ""));
        QVERIFY(!cgroup_memory(folder / "absent", folder / ""));
    }
};

PEPTAIL_SUITE(MemoryLimitTest)
#include "memory_limit_test.moc"
