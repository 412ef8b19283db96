#include "core/formats/files.h"
#include "tests/support/suite.h"
#include "tests/ui/small_level.h"
#include "ui/inspectors/bsp_inspector.h"
#include "ui/jobs/job_threads.h"
#include "ui/jobs/latest_job.h"
#include "ui/jobs/waiting.h"
#include "ui/planet/planet_view.h"

#include <QProgressDialog>
#include <QSemaphore>
#include <QThreadPool>
#include <QUndoStack>

namespace mortise::test {
namespace {

/// It would take minutes to mesh: each of its octaves is sampled at half a billion points.
constexpr auto vastCaves = R"json({"type": "volume", "size": [400, 400, 400], "operations": [{"type": "density",
    "expression": "0.8 + fbm(x, y, z, 28)"}]})json";

/// Presses Esc in each dialog that shows a job's progress.
class Impatience : public QTimer {
public:
    Impatience() {
        connect(this, &QTimer::timeout, this, [this] {
            if (auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget())) {
                ++presses;
                QTest::keyClick(dialog, Qt::Key_Escape);
            }
        });
        start(20);
    }

    int presses = 0;
};

/// No new job begins while it lives, so every job is a long one.
class StalledJobs {
public:
    StalledJobs() {
        for (int i = 0; i < count_; ++i)
            ui::jobThreads().start([this] { gate_.acquire(); });
    }
    ~StalledJobs() {
        gate_.release(count_);
        ui::jobThreads().waitForDone();
    }

private:
    int count_ = ui::jobThreads().maxThreadCount();
    QSemaphore gate_;
};

bool jobsEndSoon() {
    return ui::jobThreads().waitForDone(10'000);
}

} // namespace

class LongJobsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void aCancelledOpenImportOrExportChangesNothingEvenWhenItEndsLater() {
        User user;
        const QString path = startWithSavedCube(user);
        raiseEverything(user);
        const QByteArray work = user.bytes();
        const Impatience impatience;
        {
            const StalledJobs stalled;
            user.willAnswer("Don't Save");
            user.window().files().open(path);
            user.window().files().import(path);
            user.willChooseFile(user.path("out.glb"));
            user.key("Ctrl+E");
        }
        user.settle();
        QCOMPARE(impatience.presses, 3);
        QCOMPARE(user.bytes(), work);
        QVERIFY(user.session().modified());
        QCOMPARE(QDir(user.path("")).entryList(QDir::Files | QDir::Hidden), QStringList("level.mortise"));
    }

    void aJobThatWritesOutlastsEscapeAndKeepsTheWindowOpen() {
        User user;
        const Impatience impatience;
        QSemaphore gate;
        bool dialogStayed = false;
        QTimer closing;
        connect(&closing, &QTimer::timeout, this, [&] {
            user.window().close();
            if (QWidget* dialog = QApplication::activeModalWidget(); dialog && impatience.presses > 1) {
                dialogStayed = !dialog->close();
                gate.release();
            }
        });
        closing.start(20);
        ui::waitForJob(user.window(), "Saving", [&] { std::ignore = gate.tryAcquire(1, 20'000); });
        QVERIFY(dialogStayed && user.window().isVisible());
    }

    void aLongJobOnEveryCoreDoesNotHoldUpSaving() {
        User user;
        const auto gate = std::make_shared<QSemaphore>();
        std::deque<ui::LatestJob<int>> jobs;
        for (int i = 0; i < std::min(QThread::idealThreadCount(), 16); ++i)
            jobs.emplace_back([](const auto&, const QString&) {}).start([gate](Progress&) {
                std::ignore = gate->tryAcquire(1, 20'000);
                return nullptr;
            });
        QVERIFY(QFile::exists(startWithSavedCube(user)));
        QVERIFY(std::ranges::all_of(jobs, &ui::LatestJob<int>::busy));
        gate->release(static_cast<int>(jobs.size()));
    }

    void aTerrainThatTakesMinutesIsCancelledSavedAndClosed() {
        {
            User user;
            Warnings warnings;
            const std::string text = std::string(R"({"mortise": 1, "nodes": [)") + vastCaves + "]}";
            user.session().open(std::make_unique<Document>(readPastedText(text, warnings)), {});
            QTest::qWait(100);
            QVERIFY(user.session().rebuilder().busy());
            user.click(user.find<QWidget>("rebuild"));
            QTRY_VERIFY_WITH_TIMEOUT(!user.session().rebuilder().busy(), 10'000);
            QVERIFY(user.session().rebuilder().paused());

            const Impatience impatience;
            user.willChooseFile(user.path("out.glb"));
            user.key("Ctrl+E");
            QVERIFY(impatience.presses == 1 && jobsEndSoon() && !QFile::exists(user.path("out.glb")));

            user.click(user.find<QWidget>("rebuild"));
            QTRY_VERIFY(user.session().rebuilder().busy());
            user.willChooseFile(user.path("caves.mortise"));
            user.key("Ctrl+S");
            QCOMPARE(readBytes(user.path("caves.mortise")), user.bytes().toStdString());
            QVERIFY(user.window().close());
        }
        QVERIFY(jobsEndSoon());
    }

    void anInspectorDropsItsJobWhenItIsHiddenAndBeginsAgainWhenShown() {
        User user;
        user.startWith(oneCube);
        const auto& inspector = user.find<ui::BspInspector>("panel");
        {
            const StalledJobs stalled;
            user.key("Alt+2");
            QTest::qWait(300);
            user.key("Alt+1");
        }
        user.settle();
        QVERIFY(inspector.probeText().isEmpty());
        user.key("Alt+2");
        user.settle();
        QCOMPARE(inspector.probeText(), "Probe: solid");
    }

    void aCopyOfAPlanetsGroundCanBeCancelledAndTheWindowClosedWhileItStreams() {
        User user;
        user.startWith(R"({"type": "planet", "radius": 200, "height": "3"})");
        user.key("Alt+4");
        ui::PlanetPreview& preview = user.find<ui::PlanetView>("planetPicture").preview();
        QTRY_VERIFY(preview.ground());
        {
            const Impatience impatience;
            const StalledJobs stalled;
            preview.addGroundToLevel(user.window(), 20);
        }
        QCOMPARE(user.document().undoStack().count(), 0);
        preview.addGroundToLevel(user.window(), 20);
        QVERIFY(user.volume() > 20 * 20);

        preview.goTo(ui::PlanetPreview::Vantage::Ground);
        QVERIFY(!preview.settled());
        user.willAnswer("Don't Save");
        QVERIFY(user.window().close());
    }
};

MORTISE_SUITE(LongJobsTest);

} // namespace mortise::test

#include "long_jobs_test.moc"
