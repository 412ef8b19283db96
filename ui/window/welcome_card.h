#pragma once

#include <QFrame>

namespace mortise::ui {

/// The five gestures that a new user needs, in a corner of a viewport.
class WelcomeCard : public QFrame {
    Q_OBJECT

public:
    /// `drawKey` is the key of the draw tool.
    WelcomeCard(QWidget& viewport, const QString& drawKey);

    /// Hides it, now and at later starts.
    void dismiss();
    /// Whether the user has ever closed it.
    [[nodiscard]] static bool wasDismissed();

Q_SIGNALS:
    void newLevelWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void keepInCorner();
};

} // namespace mortise::ui
