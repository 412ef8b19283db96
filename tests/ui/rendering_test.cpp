#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/render/batch_tree.h"
#include "ui/render/colours.h"

namespace mortise::test {
namespace {

constexpr auto redAndBlue = R"("materials": {"red": {"color": [1, 0, 0]}, "blue": {"color": [0, 0, 1]}})";

bool looksRed(const QColor& colour) {
    return colour.red() > 150 && colour.green() < 40 && colour.blue() < 40;
}

bool looksBlue(const QColor& colour) {
    return colour.blue() > 150 && colour.green() < 40 && colour.red() < 40;
}

/// Rows of 100 separate cubes, three metres apart.
std::string fieldOfCubes(int count) {
    QStringList nodes;
    for (int i = 0; i < count; ++i)
        nodes << QString(R"({"id": "c%1", "type": "box", "size": [2, 2, 2], "position": [%2, 1, %3]})")
                     .arg(i)
                     .arg(i % 100 * 3)
                     .arg(i / 100 * 3);
    return nodes.join(',').toStdString();
}

} // namespace

class RenderingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void aHoleShowsWhatIsBehindIt() {
        User user;
        user.startWith(
            R"({"type": "box", "size": [6, 6, 1], "material": "red"}, {"type": "box", "op": "subtract", "size": [2, 2, 1]},
                          {"type": "box", "size": [6, 6, 1], "position": [0, 0, -3], "material": "blue"})",
            redAndBlue);
        user.lookFrom({0, 0.4, 9}, {0, 0.4, 0});
        QVERIFY(looksRed(user.colourAt({2.1, 0.6, 0.5})));
        QVERIFY(looksBlue(user.colourAt({0.3, 0.6, 0.5})));
        user.key("F6");
        QVERIFY(user.colourAt({2.6, 1.6, 0.5}).value() < 100);
        user.key("F7");
        const QColor both = user.colourAt({1.6, 1.6, 0.5});
        QVERIFY(both.red() > ui::colours::sky.red() + 10 && both.blue() > ui::colours::sky.blue());
    }

    void hiddenBrushesAndUndrawnFacesAreNotSeenAndVolumesAreSeenThrough() {
        User user;
        user.startWith(R"({"type": "box", "size": [12, 6, 1], "position": [0, 0, -3], "material": "blue"},
            {"type": "box", "size": [2, 3, 1], "position": [-3, 0, 0], "material": "red", "hidden": true},
            {"type": "box", "size": [2, 3, 1], "material": "red", "faceStyles": [{}, {}, {}, {}, {}, {"drawn": false}]},
            {"type": "model", "class": "trigger_once", "children": [
                {"type": "box", "size": [2, 3, 1], "position": [3, 0, 0], "material": "red"}]})",
                       redAndBlue);
        user.lookFrom({0, 0.4, 12}, {0, 0.4, 0});
        QVERIFY(looksBlue(user.colourAt({-3.1, 0.6, 0.5})));
        QVERIFY(looksBlue(user.colourAt({0.1, 0.6, 0.5})));
        const QColor mixed = user.colourAt({3.1, 0.6, 0.5});
        QVERIFY(mixed.red() > 40 && mixed.blue() > 100);
    }

    void selectingTintsAndDeselectingRestores() {
        User user;
        user.startWith(R"({"type": "group", "children": [{"type": "box", "size": [4, 4, 4], "material": "blue"}]})",
                       redAndBlue);
        const Vec3 spot(0.6, 0.6, 2);
        const QColor plain = user.colourAt(spot);
        user.click(user.at(spot));
        QVERIFY(user.colourAt(spot).red() > plain.red() + 20);
        user.key("Esc");
        QCOMPARE(user.colourAt(spot), plain);
    }

    void aLevelFourKilometresAwayLooksTheSame() {
        User user;
        const auto pictureAt = [&](double x) {
            user.startWith(R"({"type": "box", "size": [0.125, 0.125, 0.125], "position": [)" + std::to_string(x) +
                           ", 8, 0]}");
            user.lookFrom({x + 0.13371, 8.11, 0.21}, {x, 8, 0});
            user.settle();
            return user.view().picture();
        };
        user.key("G");
        const QImage near = pictureAt(0);
        QVERIFY(near.pixelColor(near.rect().center()) != ui::colours::sky);
        const QImage far = pictureAt(4096);
        int different = 0;
        for (int y = 0; y < near.height(); ++y)
            for (int x = 0; x < near.width(); ++x)
                different += std::abs(qGray(near.pixel(x, y)) - qGray(far.pixel(x, y))) > 8 ? 1 : 0;
        QCOMPARE_LT(different, 20);
    }

    void onlyViewsThatSeeAChangeAreDrawnAgain() {
        User user;
        user.startWith(R"({"id": "a", "type": "box", "size": [2, 2, 2]})");
        user.lookFrom({0, 1, 10}, {0, 1, 20});
        user.settle();
        const ui::Viewport& away = user.view();
        const ui::Viewport& top = user.useView(ui::ViewKind::Top);
        const qint64 awayBefore = away.picture().cacheKey();
        const qint64 topBefore = top.picture().cacheKey();
        user.moveTo(user.at({0, 1, 0}));
        user.settle();
        QCOMPARE(top.picture().cacheKey(), topBefore);
        user.click(user.at({1, 1, 0}));
        user.key("Right");
        user.settle();
        QCOMPARE(user.node("a").placement.position.x, 0.25);
        QVERIFY(top.picture().cacheKey() != topBefore);
        QCOMPARE(away.picture().cacheKey(), awayBefore);
    }

    void inALargeLevelAnEditAndItsUndoUploadOnlyWhatTheyTouch() {
        User user;
        const auto uploadedBy = [&](const auto& deed) {
            const std::size_t before = user.session().renderer().bytesUploaded();
            deed();
            user.settle();
            return user.session().renderer().bytesUploaded() - before;
        };
        const std::size_t whole = uploadedBy([&] { user.startWith(fieldOfCubes(7000)); });
        user.lookFrom({3, 8, 14}, {3, 2, 3});
        user.click(user.at({3, 2, 3}));
        user.settle();
        for (const char* keys : {"PgUp", "Ctrl+Z"}) {
            const std::size_t step = uploadedBy([&] { user.key(keys); });
            QVERIFY(step > 0 && step < whole / 20);
        }
    }

    void aLargeRebuildLeavesTheWindowFreeAndASmallOneIsDoneAtOnce() {
        User user;
        user.startWith(fieldOfCubes(7000));
        user.key("Ctrl+A");
        QCOMPARE(user.session().selection().nodes().size(), 7000U);
        bool wentToBackground = false;
        connect(&user.session(), &ui::Session::rebuildStateChanged, this, [&] { wentToBackground = true; });
        user.key("PgUp");
        user.settle();
        QVERIFY(std::exchange(wentToBackground, false));

        std::vector<NodeKey> hundred = user.session().selection().nodes();
        hundred.resize(100);
        user.session().selection().set(hundred);
        user.lookFrom({3, 8, -10}, {3, 2, 0});
        user.drag(user.at({3.5, 2.25, 0.5}), user.at({3.5, 2.25, -1.5}));
        QCOMPARE(user.node("c99").placement.position, Vec3(297, 1.25, -2));
        QVERIFY(user.session().rebuilder().current() && !wentToBackground);
    }

    void aCancelledRebuildWaitsUntilItIsAskedFor() {
        User user;
        user.startWith(fieldOfCubes(3000));
        user.key("Ctrl+A");
        ui::Rebuilder& rebuilder = user.session().rebuilder();
        // At once, as the job is over sooner than a button can be reached.
        connect(&rebuilder, &ui::Rebuilder::stateChanged, &rebuilder, &ui::Rebuilder::cancel,
                static_cast<Qt::ConnectionType>(Qt::DirectConnection | Qt::SingleShotConnection));
        user.key("PgUp");
        QTRY_VERIFY(!rebuilder.busy());
        if (rebuilder.paused()) {
            QVERIFY(!rebuilder.current());
            user.click(user.find<QWidget>("rebuild"));
        }
        user.settle();
        const Level& level = user.session().level();
        QCOMPARE(level.part(level.partsOf(user.document().find("c2999"))[0]).bounds.low.y, 0.25);
    }

    void batchesStaySmallEvenWhenAllLiesInOnePlace() {
        ui::BatchTree tree;
        const ui::Drawing drawing{{Vec3(0), Vec3(1)}, {{ui::Layer::Surfaces, {std::vector<ui::Vertex>(1000), {0}}}}};
        for (int i = 0; i < 200; ++i)
            (void)tree.add(drawing);
        std::size_t total = 0;
        for (const ui::BatchTree::Batch batch : tree.takeChanged()) {
            QCOMPARE_LT(tree.drawingsOf(batch).size(), 20U);
            total += tree.drawingsOf(batch).size();
        }
        QCOMPARE(total, 200U);
        tree.remove(ui::BatchTree::DrawingId{7});
        QCOMPARE(tree.takeChanged().size(), 1U);
    }
};

MORTISE_SUITE(RenderingTest);

} // namespace mortise::test

#include "rendering_test.moc"
