#include "ui/window/manual_window.h"

#include "ui/render/colours.h"

#include <QBoxLayout>
#include <QDir>
#include <QImageReader>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace mortise::ui {
namespace {

constexpr int pageWidth = 760;

QDir manualFolder() {
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/mortise/manual");
}

/// Shrinks each picture to the page, smoothly.
class ManualPage : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage image(name.isLocalFile() ? name.toLocalFile() : manualFolder().filePath(name.path()));
        const int width = std::min(image.width(), pageWidth);
        image = image.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }
};

/// The pages that the first page links to, in its order.
void listManualPages(QListWidget& list) {
    QFile first(manualFolder().filePath("README.md"));
    const QString text = first.open(QIODevice::ReadOnly) ? QString::fromUtf8(first.readAll()) : QString();
    static const QRegularExpression link(R"(\| \[([^\]]+)\]\(([^)]+\.md)\))");
    for (const QRegularExpressionMatch& match : link.globalMatch(text))
        (new QListWidgetItem(match.captured(1), &list))->setData(Qt::UserRole, match.captured(2));
}

} // namespace

void ManualWindow::showFor(QWidget& window) {
    auto* manual = window.findChild<ManualWindow*>();
    if (!manual)
        manual = new ManualWindow(window);
    manual->show();
    manual->raise();
}

ManualWindow::ManualWindow(QWidget& window) : QDialog(&window), page_(new ManualPage) {
    setWindowTitle(tr("Mortise Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* contents = new QListWidget;
    contents->setAccessibleName(tr("Contents"));
    contents->setFixedWidth(180);
    page_->setAccessibleName(tr("Page"));
    page_->setOpenExternalLinks(true);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(contents);
    layout->addWidget(page_, 1);
    resize(pageWidth + 270, 700);

    connect(page_, &QTextBrowser::sourceChanged, this, &ManualWindow::dressPage);
    connect(contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            page_->setSource(QUrl::fromLocalFile(manualFolder().filePath(item->data(Qt::UserRole).toString())));
    });
    listManualPages(*contents);
    contents->setCurrentRow(0);
    if (contents->count() == 0)
        page_->setPlainText(tr("The manual is not in %1.").arg(manualFolder().path()));
}

/// Qt's Markdown takes no style sheet.
void ManualWindow::dressPage() {
    QTextDocument& document = *page_->document();
    QTextCursor cursor(&document);
    cursor.beginEditBlock();
    document.setDocumentMargin(16);
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(QColor(70, 74, 84));
            format.setCellPadding(4);
            table->setFormat(format);
        }
    }
    QTextCharFormat link;
    link.setForeground(colours::accent);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
            format.setTopMargin(20);
            QTextCursor(block).setBlockFormat(format);
        }
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (!range.format.isAnchor())
                continue;
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(link);
        }
    }
    cursor.endEditBlock();
}

} // namespace mortise::ui
