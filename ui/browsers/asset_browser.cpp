#include "ui/browsers/asset_browser.h"

#include "ui/render/colours.h"
#include "ui/render/qt_vectors.h"
#include "ui/text/user_text.h"
#include "ui/viewport/viewport.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace mortise::ui {

class AssetModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    [[nodiscard]] int rowCount(const QModelIndex&) const override { return static_cast<int>(shown.size()); }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Asset& asset = shown[index.row()];
        const QString name = QString::fromStdString(asset.name);
        switch (role) {
        case Qt::DisplayRole: return oneLine(name);
        case Qt::ToolTipRole: return plainTooltip(name + u'\n' + asset.details);
        case Qt::ForegroundRole: return asset.missing ? colours::problem : colours::text;
        case Qt::DecorationRole:
            if (!thumbnails.contains(asset.name))
                thumbnails[asset.name] = QPixmap::fromImage(draw(asset.name));
            return thumbnails[asset.name];
        default: return {};
        }
    }

    [[nodiscard]] std::string nameAt(const QModelIndex& index) const {
        return index.isValid() ? shown[index.row()].name : std::string();
    }

    void show(std::vector<Asset> assets) {
        if (assets == shown)
            return;
        beginResetModel();
        shown = std::move(assets);
        endResetModel();
    }

    std::vector<Asset> shown;
    std::function<QImage(const std::string&)> draw;
    mutable std::map<std::string, QPixmap> thumbnails;
};

namespace {

constexpr int tileMargin = 4;
/// So that a run of edits lists the assets once.
constexpr std::chrono::milliseconds relistAfter{150};

/// A thumbnail over its name.
class TilePainter : public QStyledItemDelegate {
public:
    TilePainter(int side, QObject* parent) : QStyledItemDelegate(parent), side_(side) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override {
        return {side_ + 2 * tileMargin, side_ + option.fontMetrics.height() + 2 * tileMargin};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRect picture(option.rect.topLeft() + QPoint(tileMargin, tileMargin), QSize(side_, side_));
        painter->save();
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter->drawPixmap(picture, index.data(Qt::DecorationRole).value<QPixmap>());
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            painter->setPen(
                QPen(option.state.testFlag(QStyle::State_Selected) ? colours::accent : colours::dimText, 2));
            painter->drawRoundedRect(picture.adjusted(-1, -1, 1, 1), 3, 3);
        }
        QFont small = option.font;
        small.setPixelSize(option.fontMetrics.height() * 2 / 3);
        painter->setFont(small);
        painter->setPen(index.data(Qt::ForegroundRole).value<QColor>());
        const QString name = index.data().toString().section(u'/', -1, -1, QString::SectionSkipEmpty);
        painter->drawText(option.rect.adjusted(0, side_ + tileMargin, 0, 0), Qt::AlignCenter,
                          painter->fontMetrics().elidedText(name, Qt::ElideMiddle, option.rect.width() - 2));
        painter->restore();
    }

private:
    int side_;
};

std::optional<Pointer> pointerInViewport(const QMouseEvent& event) {
    const auto* viewport = qobject_cast<Viewport*>(QApplication::widgetAt(event.globalPosition().toPoint()));
    if (!viewport)
        return std::nullopt;
    return Pointer{viewport->view(), fromQt(viewport->mapFromGlobal(event.globalPosition())),
                   event.modifiers().testFlag(Qt::ShiftModifier)};
}

} // namespace

AssetBrowser::AssetBrowser(Session& session, const QString& searchPrompt, int thumbnailSide)
    : session_(session), bar_(new QHBoxLayout), search_(new QLineEdit), list_(new QListView),
      nothingFound_(new QLabel(tr("Nothing matches."))), model_(new AssetModel(this)) {
    setObjectName("panel");
    setAttribute(Qt::WA_StyledBackground);
    search_->setPlaceholderText(searchPrompt);
    search_->setAccessibleName(searchPrompt);
    search_->addAction(icon("search"), QLineEdit::LeadingPosition);
    search_->setClearButtonEnabled(true);
    auto* more = new QToolButton;
    more->setIcon(icon("more"));
    more->setToolTip(tr("More"));
    more->setAccessibleName(tr("More"));
    more->setFocusPolicy(Qt::TabFocus);
    nothingFound_->setObjectName("caption");
    nothingFound_->setAlignment(Qt::AlignCenter);

    model_->draw = [this, thumbnailSide](const std::string& name) {
        return thumbnail(name, qRound(thumbnailSide * devicePixelRatio()));
    };
    list_->setModel(model_);
    list_->setItemDelegate(new TilePainter(thumbnailSide, list_));
    list_->setFlow(QListView::LeftToRight);
    list_->setWrapping(true);
    list_->setResizeMode(QListView::Adjust);
    list_->setUniformItemSizes(true);
    list_->setVerticalScrollMode(QListView::ScrollPerPixel);
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    list_->setAccessibleName(searchPrompt);
    list_->viewport()->setAttribute(Qt::WA_Hover);
    list_->viewport()->installEventFilter(this);
    list_->installEventFilter(this);

    bar_->setContentsMargins(tileMargin, 0, 0, 0);
    bar_->setSpacing(2);
    bar_->addWidget(search_, 1);
    bar_->addWidget(more);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(tileMargin, 2, 2, 0);
    layout->addLayout(bar_);
    layout->addWidget(nothingFound_);
    layout->addWidget(list_, 1);

    soon_.setSingleShot(true);
    soon_.setInterval(relistAfter);
    connect(&soon_, &QTimer::timeout, this, &AssetBrowser::catchUp);
    connect(search_, &QLineEdit::textChanged, this, &AssetBrowser::search);
    connect(more, &QToolButton::clicked, this,
            [this, more] { showMenu(chosenName(), more->mapToGlobal(more->rect().bottomLeft())); });
    connect(list_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& place) { showMenu(nameAt(place), list_->viewport()->mapToGlobal(place)); });
    connect(&session, &Session::replaced, this, &AssetBrowser::forgetThumbnails);
    connect(&session, &Session::assetsReloaded, this, &AssetBrowser::forgetThumbnails);
}

void AssetBrowser::catchUp() {
    if (!isVisible() || !std::exchange(stale_, false))
        return;
    all_ = assets();
    search();
}

void AssetBrowser::addToBar(QWidget* widget) {
    bar_->insertWidget(1, widget);
}

void AssetBrowser::choose(const std::string& name) {
    const auto found = std::ranges::find(model_->shown, name, &Asset::name);
    if (found == model_->shown.end())
        list_->selectionModel()->clear();
    else if (name != chosenName())
        list_->setCurrentIndex(model_->index(static_cast<int>(found - model_->shown.begin())));
}

void AssetBrowser::relistSoon() {
    stale_ = true;
    soon_.start();
}

void AssetBrowser::forgetThumbnails() {
    model_->thumbnails.clear();
    list_->viewport()->update();
    relistSoon();
}

void AssetBrowser::showEvent(QShowEvent*) {
    catchUp();
}

// The drag is not Qt's own, so that the level can show the result before the drop.
bool AssetBrowser::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && dragging_) {
        event->accept();
    } else if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (dragging_ && key == Qt::Key_Escape)
            endDrag(std::nullopt);
        else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !dragging_ && !chosenName().empty())
            activated(chosenName());
    } else if (event->type() == QEvent::FocusOut && dragging_) {
        endDrag(std::nullopt);
    } else if (const auto* mouse = dynamic_cast<QMouseEvent*>(event); mouse && watched == list_->viewport()) {
        followMouse(*mouse);
        return event->type() == QEvent::MouseMove && mouse->buttons() != Qt::NoButton;
    }
    return false;
}

std::string AssetBrowser::nameAt(const QPoint& place) const {
    return model_->nameAt(list_->indexAt(place));
}

std::string AssetBrowser::chosenName() const {
    return model_->nameAt(list_->currentIndex());
}

void AssetBrowser::showMenu(const std::string& name, const QPoint& globalPlace) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu, name);
    menu->popup(globalPlace);
}

void AssetBrowser::followMouse(const QMouseEvent& event) {
    const QPoint place = event.position().toPoint();
    if (event.type() == QEvent::MouseMove && !pressed_.empty()) {
        dragging_ = dragging_ || (place - pressedAt_).manhattanLength() > QApplication::startDragDistance();
        if (!dragging_)
            return;
        list_->viewport()->setCursor(Qt::DragCopyCursor);
        draggedOver(pressed_, pointerInViewport(event));
    } else if (event.button() != Qt::LeftButton) {
        return;
    } else if (event.type() == QEvent::MouseButtonPress) {
        pressed_ = nameAt(place);
        pressedAt_ = place;
    } else if (event.type() == QEvent::MouseButtonDblClick && !nameAt(place).empty()) {
        activated(nameAt(place));
    } else if (dragging_) {
        endDrag(pointerInViewport(event));
    } else if (!pressed_.empty()) {
        clicked(std::exchange(pressed_, {}));
    }
}

void AssetBrowser::endDrag(const std::optional<Pointer>& pointer) {
    const std::string name = std::exchange(pressed_, {});
    dragging_ = false;
    list_->viewport()->unsetCursor();
    draggedOver(name, std::nullopt);
    if (pointer)
        dropped(name, *pointer);
}

void AssetBrowser::search() {
    const QStringList words = search_->text().split(u' ', Qt::SkipEmptyParts);
    std::vector<Asset> found = all_;
    std::erase_if(found, [&](const Asset& asset) {
        const QString text = QString::fromStdString(asset.name) + u' ' + asset.details;
        return !std::ranges::all_of(words,
                                    [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
    });
    const std::string chosen = chosenName();
    nothingFound_->setVisible(found.empty());
    model_->show(std::move(found));
    choose(chosen);
}

} // namespace mortise::ui
