// benchmark_drag SCENE...: drags brushes in the real window, and times each step from the mouse event until Qt3D has
// the buffers. It needs a display.

#include "ui/viewport/view_area.h"
#include "ui/viewport/viewport.h"
#include "ui/window/application.h"

#include <QFileInfo>
#include <QMouseEvent>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <ctime>
#include <random>

namespace mortise::ui {
namespace {

constexpr int dragCount = 30;
constexpr int stepsPerDrag = 8;

template <typename Work>
double millisecondsOf(const Work& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.empty() ? NAN : values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

class DragBench {
public:
    explicit DragBench(const QString& path) {
        editor_.window.start();
        editor_.window.resize(1366, 768);
        editor_.window.activateWindow();
        editor_.window.files().load(path);
        settle();
    }

    [[nodiscard]] double fullEvaluation() const {
        std::vector<double> times(5);
        for (double& time : times) {
            Builder builder(editor_.session.document());
            time = millisecondsOf([&] { builder.update(); });
        }
        return quantile(times, 0);
    }

    /// Looks at a brush, presses on whatever is seen there, drags it, and cancels.
    void dragAt(const Part& part) {
        Camera camera(ViewKind::Perspective);
        camera.standAt(part.bounds.centre() + Vec3(4, 9, 8), {-4, -9, -8});
        view().setCamera(camera);
        view().setFocus();
        QPointF place = QRectF(view().rect()).center();
        send(QEvent::MouseButtonPress, place);
        send(QEvent::MouseButtonRelease, place);
        send(QEvent::MouseButtonPress, place);
        settle();
        for (int i = 0; i < stepsPerDrag; ++i) {
            place += QPointF(15, 0);
            const std::size_t before = editor_.renderer.bytesUploaded();
            const double step = millisecondsOf([&] {
                send(QEvent::MouseMove, place);
                while (!editor_.session.rebuilder().current() || !editor_.renderer.upload())
                    QCoreApplication::processEvents();
            });
            const qint64 picture = view().picture().cacheKey();
            if (editor_.renderer.bytesUploaded() == before)
                continue;
            steps.push_back(step);
            frames.push_back(millisecondsOf([&] {
                while (view().picture().cacheKey() == picture && !editor_.renderer.settled())
                    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }));
        }
        editor_.session.editor().cancel();
        send(QEvent::MouseButtonRelease, place);
        editor_.session.selection().clear();
        editor_.session.rebuilder().catchUp();
    }

    void dragRandomBrushes() {
        const Level& level = editor_.session.level();
        std::vector<Part> brushes;
        for (const PartId id : editor_.session.rebuilder().builder().partsInOrder())
            if (!level.part(id).patches.empty())
                brushes.push_back(level.part(id));
        std::ranges::shuffle(brushes, std::mt19937(1));
        brushes.resize(std::min<std::size_t>(brushes.size(), dragCount));
        for (const Part& brush : brushes)
            dragAt(brush);
    }

    /// As a percentage of one core.
    double idleLoad() {
        constexpr double seconds = 5;
        settle();
        const std::clock_t before = std::clock();
        QEventLoop loop;
        QTimer::singleShot(static_cast<int>(seconds * 1000), &loop, &QEventLoop::quit);
        loop.exec();
        return 100 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / seconds;
    }

    std::vector<double> steps;
    std::vector<double> frames;

private:
    Viewport& view() { return editor_.window.docks().views().viewport(ViewKind::Perspective); }

    void settle() {
        if (!QTest::qWaitFor([this] { return editor_.window.settled(); }, 600'000))
            qFatal("The level was never drawn");
    }

    void send(QEvent::Type type, const QPointF& place) {
        QMouseEvent event(type, place, view().mapToGlobal(place),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
        QCoreApplication::sendEvent(&view(), &event);
    }

    Assembly editor_;
};

} // namespace
} // namespace mortise::ui

int main(int argc, char** argv) {
    using namespace mortise::ui;
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    prepareOpenGl();
    const Application application(argc, argv);

    std::puts("| Scene | Steps | Median step, ms | 95th percentile | Full evaluation, ms | Full / step | Drawing, ms | "
              "Idle, % |");
    std::puts("|---|---|---|---|---|---|---|---|");
    try {
        for (const QString& path : Application::arguments().mid(1)) {
            DragBench bench(path);
            const double full = bench.fullEvaluation();
            bench.dragRandomBrushes();
            const double step = quantile(bench.steps, 0.5);
            std::printf("| %s | %zu | %.2f | %.2f | %.0f | %.0f | %.0f | %.2f |\n",
                        qPrintable(QFileInfo(path).baseName()), bench.steps.size(), step, quantile(bench.steps, 0.95),
                        full, full / step, quantile(bench.frames, 0.5), bench.idleLoad());
        }
    } catch (const mortise::Error& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
