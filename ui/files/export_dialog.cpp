#include "ui/files/export_dialog.h"

#include "core/formats/registry.h"
#include "ui/files/file_dialogs.h"
#include "ui/panels/node_labels.h"
#include "ui/panels/number_field.h"
#include "ui/text/user_text.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace mortise::ui {

ExportDialog::ExportDialog(QWidget& window, const Session& session, const FileDialogs& dialogs, ExportOptions options)
    : QDialog(&window), options_(std::move(options)), form_(new QFormLayout(this)), file_(new QLineEdit),
      refusal_(plainNote("problem")) {
    setWindowTitle(tr("Export for an Engine"));
    setMinimumWidth(480);
    addFileRow(dialogs);
    QComboBox* preset =
        addChoice(tr("&Engine"), "preset", &ExportOptions::preset, {tr("Any"), "Godot", "Unity", "Unreal", "Blender"});
    connect(preset, &QComboBox::activated, this, [this] {
        options_.applyPreset(options_.preset);
        refresh();
    });
    addScopeRow(session);
    addChoice(tr("&Collision"), "collision", &ExportOptions::collision,
              {tr("None"), tr("Triangle mesh"), tr("Convex pieces")});
    addChoice(tr("S&plit"), "split", &ExportOptions::split, {tr("One mesh"), tr("By group"), tr("By cell")});
    QWidget* cellSize = addNumber(tr("Cell si&ze, m"), "cellSize", &ExportOptions::cellSize);
    addNumber(tr("&Units in a metre"), "scale", &ExportOptions::scale);
    addChoice(tr("Up a&xis"), "up", &ExportOptions::up, {tr("Y, as glTF wants"), "Z"});
    addSwitch(tr("&Lights"), "lights", &ExportOptions::lights);
    addSwitch(tr("Light&map UVs"), "lightmapUvs", &ExportOptions::lightmapUvs);
    QWidget* lightmapSize = addNumber(tr("Lightmap s&ide"), "lightmapSize", &ExportOptions::lightmapSize);
    addSwitch(tr("Export with every &save"), "onSave", &ExportOptions::onSave);
    rows_.emplace_back([this, cellSize, lightmapSize] {
        // Not setRowVisible, which in Qt 6.4 corrupts the heap in a form with a label that wraps.
        for (const auto& [field, shown] :
             {std::pair(cellSize, options_.split == Split::Cell), {lightmapSize, options_.lightmapUvs}}) {
            field->setVisible(shown);
            form_->labelForField(field)->setVisible(shown);
        }
    });

    form_->addRow(refusal_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Export"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form_->addRow(buttons);
    refresh();
}

void ExportDialog::accept() {
    try {
        const QString path = file_->text().trimmed();
        if (!formatToWrite(path).info().writesMeshes)
            throw Error(tr("choose a format that holds meshes, such as .glb"));
        options_.check();
        options_.file = QFileInfo(QString::fromStdString(options_.file)).dir().absoluteFilePath(path).toStdString();
        QDialog::accept();
    } catch (const Error& error) {
        refusal_->setText(asSentence(error));
    }
}

void ExportDialog::addFileRow(const FileDialogs& dialogs) {
    file_->setObjectName("file");
    file_->setText(QString::fromStdString(options_.file));
    QAction* browse = file_->addAction(icon("open"), QLineEdit::TrailingPosition);
    browse->setToolTip(tr("Choose the file"));
    connect(browse, &QAction::triggered, this, [this, &dialogs] {
        if (const QString path = dialogs.askFileToExport(file_->text()); !path.isEmpty())
            file_->setText(path);
    });
    form_->addRow(tr("&File"), file_);
}

void ExportDialog::addScopeRow(const Session& session) {
    const Document& document = session.document();
    auto* choice = new QComboBox;
    choice->setObjectName("only");
    std::vector<std::vector<std::string>> scopes;
    const auto offer = [&](const QString& text, std::vector<std::string> ids) {
        if (std::ranges::count(scopes, ids) > 0)
            return;
        choice->addItem(text);
        scopes.push_back(std::move(ids));
    };
    offer(tr("The whole level"), {});
    for (const NodeKey key : document.children(NodeKey::Root))
        if (const auto* group = std::get_if<Group>(&document.node(key).content); group && group->layer)
            offer(tr("The layer %1").arg(displayName(document.node(key))), {document.node(key).id});
    std::vector<std::string> selected;
    for (const NodeKey key : session.selection().tops())
        if (document.topOf(key) == NodeKey::Root)
            selected.push_back(document.node(key).id);
    offer(tr("The selection"), std::move(selected));
    offer(tr("The same nodes as last time"), options_.only);
    choice->setCurrentIndex(static_cast<int>(std::ranges::find(scopes, options_.only) - scopes.begin()));
    connect(choice, &QComboBox::activated, this, [this, scopes](int index) { options_.only = scopes[index]; });
    form_->addRow(tr("&What"), choice);
}

template <typename Choice>
QComboBox* ExportDialog::addChoice(const QString& label, const char* name, Choice ExportOptions::* field,
                                   const QStringList& texts) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->addItems(texts);
    connect(choice, &QComboBox::activated, this, [this, field](int index) {
        options_.*field = static_cast<Choice>(index);
        refresh();
    });
    rows_.emplace_back([this, choice, field] { choice->setCurrentIndex(static_cast<int>(options_.*field)); });
    form_->addRow(label, choice);
    return choice;
}

template <typename Number>
QWidget* ExportDialog::addNumber(const QString& label, const char* name, Number ExportOptions::* field) {
    auto* entry = new NumberField(Unit::None);
    entry->setObjectName(name);
    connect(entry, &NumberField::entered, this, [this, field](double value) {
        options_.*field = static_cast<Number>(std::clamp(value, -1e9, 1e9));
        refresh();
    });
    connect(entry, &NumberField::notUnderstood, refusal_, &QLabel::setText);
    rows_.emplace_back([this, entry, field] { entry->setValue(options_.*field); });
    form_->addRow(label, entry);
    return entry;
}

void ExportDialog::addSwitch(const QString& text, const char* name, bool ExportOptions::* field) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, this, [this, field](bool on) {
        options_.*field = on;
        refresh();
    });
    rows_.emplace_back([this, box, field] { box->setChecked(options_.*field); });
    form_->addRow(QString(), box);
}

void ExportDialog::refresh() {
    refusal_->clear();
    for (const auto& show : rows_)
        show();
}

} // namespace mortise::ui
