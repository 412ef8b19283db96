#pragma once

#include "core/editing/input.h"

#include <QTimer>
#include <QWidget>

#include <functional>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QListView;
class QMenu;

namespace mortise::ui {

class AssetModel;
class Session;

struct Asset {
    std::string name;
    /// Plain text for its tooltip. The search looks here too.
    QString details;
    bool missing = false;

    bool operator==(const Asset&) const = default;
};

/// A panel of thumbnails with a search field and a menu. An item is clicked, or dragged into a viewport.
class AssetBrowser : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] QListView& list() const { return *list_; }
    /// Lists the assets again now, if anything has changed since the last time.
    void catchUp();

protected:
    AssetBrowser(Session& session, const QString& searchPrompt, int thumbnailSide);

    [[nodiscard]] virtual std::vector<Asset> assets() = 0;
    /// Asked for only when it comes into view. The side is in device pixels.
    [[nodiscard]] virtual QImage thumbnail(const std::string& name, int side) = 0;
    /// `name` is that of the item under the mouse, or else of the chosen one, or empty.
    virtual void fillMenu(QMenu& menu, const std::string& name) = 0;

    virtual void clicked(const std::string& /*name*/) {}
    /// By a double click, or Enter.
    virtual void activated(const std::string& name) = 0;
    /// Nothing: it is over no viewport now, or the drag has ended.
    virtual void draggedOver(const std::string& name, const std::optional<Pointer>& pointer) = 0;
    virtual void dropped(const std::string& name, const Pointer& pointer) = 0;

    [[nodiscard]] Session& session() const { return session_; }
    void addToBar(QWidget* widget);
    void choose(const std::string& name);
    void relistSoon();
    void forgetThumbnails();

    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] std::string nameAt(const QPoint& place) const;
    [[nodiscard]] std::string chosenName() const;
    void showMenu(const std::string& name, const QPoint& globalPlace);
    void followMouse(const QMouseEvent& event);
    void endDrag(const std::optional<Pointer>& pointer);
    void search();

    Session& session_;
    QBoxLayout* bar_;
    QLineEdit* search_;
    QListView* list_;
    QLabel* nothingFound_;
    AssetModel* model_;
    std::vector<Asset> all_;
    QTimer soon_;
    bool stale_ = true;

    /// What the button went down on, while it is down.
    std::string pressed_;
    QPoint pressedAt_;
    bool dragging_ = false;
};

} // namespace mortise::ui
