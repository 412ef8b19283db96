#include "tests/ui/user.h"

#include "core/document/scene_file.h"
#include "core/formats/export_level.h"
#include "ui/render/qt_vectors.h"
#include "ui/viewport/view_area.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSettings>
#include <QStandardPaths>
#include <QWindow>

namespace mortise::test {

void useHome(const QTemporaryDir& home) {
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
    QLocale::setDefault(QLocale::English);
}

User::User() {
    window().start();
    window().setGeometry(0, 0, 1180, 720);
    window().activateWindow();
    if (!QTest::qWaitForWindowActive(&window()))
        qFatal("The window did not become active");
    useView(ui::ViewKind::Perspective);
    QObject::connect(&dialogWatch_, &QTimer::timeout, [this] { answerDialog(); });
    dialogWatch_.start(20);
}

User::~User() {
    if (!answers_.empty() && !QTest::currentTestFailed())
        QTest::qFail("A dialog that was expected did not come", __FILE__, __LINE__);
}

void User::forgetSettings() {
    QSettings().clear();
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively();
}

ui::Viewport& User::useView(ui::ViewKind kind) {
    view_ = &window().docks().views().viewport(kind);
    moveTo(at(*view_, {2, 2}));
    return *view_;
}

void User::startWith(const std::string& nodes, const std::string& rest) {
    Warnings warnings;
    const std::string text = R"({"mortise": 1, )" + rest + (rest.empty() ? "" : ",") + R"("nodes": [)" + nodes + "]}";
    session().open(std::make_unique<Document>(parseScene(text, warnings)), {});
    settle();
}

void User::lookFrom(const Vec3& eye, const Vec3& target) {
    ui::Camera camera(ui::ViewKind::Perspective);
    camera.standAt(eye, target - eye);
    useView(ui::ViewKind::Perspective).setCamera(camera);
}

QPoint User::at(const Vec3& world) const {
    return at(*view_, ui::toQt(view_->view().project(world).value()).toPoint());
}

QPoint User::at(const QWidget& widget, const QPoint& place) const {
    return widget.mapTo(&editor_.window, place);
}

QPoint User::handle(Role role) {
    // A handle under the mouse has another role.
    moveTo(at(*view_, {2, 2}));
    Overlay::Line longest;
    for (const Overlay::Line& line : editor_.session.editor().overlay(view_->view(), true).lines)
        if (line.role == role && glm::distance(line.from, line.to) > glm::distance(longest.from, longest.to))
            longest = line;
    return at(*view_, ui::toQt((longest.from + longest.to) / 2.0).toPoint());
}

void User::moveTo(const QPoint& place, Qt::KeyboardModifiers modifiers) {
    pointer_ = place;
    QTest::mouseEvent(QTest::MouseMove, window().windowHandle(), Qt::NoButton, modifiers, place);
}

void User::press(const QPoint& place, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    moveTo(place, modifiers);
    QTest::mousePress(window().windowHandle(), button, modifiers, place);
}

void User::release(Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    QTest::mouseRelease(window().windowHandle(), button, modifiers, pointer_);
}

void User::click(const QPoint& place, Qt::KeyboardModifiers modifiers) {
    press(place, modifiers);
    release(modifiers);
}

void User::click(const QWidget& widget) {
    click(at(widget, {std::min(widget.width() / 2, 20), widget.height() / 2}));
}

void User::doubleClick(const QPoint& place, Qt::KeyboardModifiers modifiers) {
    moveTo(place, modifiers);
    QTest::mouseDClick(window().windowHandle(), Qt::LeftButton, modifiers, place);
}

void User::beginDrag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    press(from, modifiers, button);
    moveTo((from + to) / 2, modifiers);
    moveTo(to, modifiers);
}

void User::drag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    beginDrag(from, to, modifiers, button);
    release(modifiers, button);
}

void User::wheel(const QPoint& place, int notches, Qt::KeyboardModifiers modifiers) {
    moveTo(place, modifiers);
    QWheelEvent event(place, window().mapToGlobal(place), {}, {0, 120 * notches}, {}, modifiers, Qt::NoScrollPhase,
                      false);
    QCoreApplication::sendEvent(window().windowHandle(), &event);
}

void User::key(const QString& keys) {
    const QKeyCombination combination = QKeySequence(keys)[0];
    if (keys.size() == 1)
        type(keys.toLower());
    else
        QTest::keyClick(keyboardWindow(), combination.key(), combination.keyboardModifiers());
}

void User::type(const QString& text) {
    for (const QChar letter : text)
        QTest::sendKeyEvent(QTest::Click, keyboardWindow(), Qt::Key(letter.toUpper().unicode()), QString(letter), {});
}

void User::fillIn(const QString& field, const QString& text) {
    settle();
    click(find<QWidget>(field));
    key("Ctrl+A");
    type(text);
    key("Return");
}

void User::draw(const Vec3& from, const Vec3& to, const Vec3& top) {
    drag(at(from), at(to));
    click(at(top));
}

void User::willChooseFile(const QString& path) {
    willDo([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        QVERIFY(name);
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void User::willAnswer(const QString& button) {
    willDo([this, button](QWidget& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        QVERIFY(box);
        lastMessage_ = box->text();
        const QList<QAbstractButton*> buttons = box->buttons();
        const auto found = std::ranges::find(buttons, button, [](auto* each) { return each->text().remove('&'); });
        QVERIFY2(found != buttons.end(), qPrintable(lastMessage_));
        QTest::mouseClick(*found, Qt::LeftButton);
    });
}

void User::willDo(std::function<void(QWidget&)> answer) {
    answers_.push_back(std::move(answer));
}

void User::settle() {
    QVERIFY(QTest::qWaitFor([this] { return window().settled(); }, 60'000));
}

MeshFigures User::figures() {
    if (!session().rebuilder().current())
        settle();
    return measure(exportLevelOf(document(), session().rebuilder().builder(), ExportScope::WorldSolid).solids[0].mesh);
}

QStringList User::selectedIds() {
    QStringList ids;
    for (const NodeKey key : session().selection().nodes())
        ids << QString::fromStdString(document().node(key).id);
    ids.sort();
    return ids;
}

QByteArray User::bytes() {
    return QByteArray::fromStdString(sceneText(document().scene()));
}

QColor User::colourAt(const Vec3& world) {
    settle();
    return view_->picture().pixelColor(view_->mapFrom(&window(), at(world)) * view_->devicePixelRatio());
}

QString User::statusText() {
    return find<QLabel>("hint").text();
}

QWindow* User::keyboardWindow() {
    // With no window manager, nothing gives the focus back when a dialog closes.
    if (!window().isActiveWindow() && !QApplication::activeModalWidget()) {
        window().activateWindow();
        if (!QTest::qWaitForWindowActive(&window()))
            qFatal("The window did not become active again");
    }
    return window().windowHandle();
}

void User::answerDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog || qobject_cast<QProgressDialog*>(dialog))
        return;
    if (answers_.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        QTest::qFail(qPrintable("A dialog came unasked: " + (box ? box->text() : dialog->windowTitle())), __FILE__,
                     __LINE__);
        dialog->close();
        return;
    }
    const std::function<void(QWidget&)> answer = std::move(answers_.front());
    answers_.pop_front();
    answer(*dialog);
}

} // namespace mortise::test
