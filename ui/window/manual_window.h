#pragma once

#include <QDialog>

class QTextBrowser;

namespace mortise::ui {

/// The pages of docs/, as they are installed beside the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    /// Brings the window's manual to the front, and opens it if need be.
    static void showFor(QWidget& window);

private:
    explicit ManualWindow(QWidget& window);

    void dressPage();

    QTextBrowser* page_;
};

} // namespace mortise::ui
