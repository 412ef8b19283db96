#include "ui/window/tool_bars.h"

#include "core/shapes/generator.h"
#include "ui/actions/menus.h"
#include "ui/panels/quantity.h"
#include "ui/window/session.h"
#include "ui/window/theme.h"

#include <QComboBox>
#include <QMenu>
#include <QToolButton>

namespace mortise::ui {
namespace {

/// A list of steps that follows one setting, and sets it.
QComboBox* stepChoice(Session& session, double EditSettings::* setting, const QString& format,
                      std::initializer_list<double> steps) {
    auto* choice = new QComboBox;
    choice->setFocusPolicy(Qt::NoFocus);
    choice->setMaxVisibleItems(static_cast<int>(steps.size()));
    for (const double step : steps)
        choice->addItem(format.arg(formatNumber(step)), step);
    const auto follow = [=, &session] {
        choice->setCurrentIndex(choice->findData(session.editor().settings().*setting));
    };
    QObject::connect(&session, &Session::changed, choice, follow);
    QObject::connect(choice, &QComboBox::activated, choice, [=, &session] {
        session.changeSettings([&](EditSettings& settings) { settings.*setting = choice->currentData().toDouble(); });
    });
    follow();
    return choice;
}

QToolButton* labelledButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::NoFocus);
    return button;
}

/// Opens a list of all shapes, and shows the one in use if that has no button of its own.
QToolButton* shapesButton(const ActionTable& actions) {
    auto* button = new QToolButton;
    auto* menu = new QMenu(button);
    const auto follow = [button, menu] {
        const QList<QAction*> shapes = menu->actions();
        const auto inUse = std::ranges::find_if(shapes, &QAction::isChecked);
        button->setChecked(inUse != shapes.end());
        button->setIcon(inUse != shapes.end() ? (*inUse)->icon() : icon("shapes"));
    };
    for (const GeneratorKind& kind : generatorKinds()) {
        if (!kind.pieces || kind.name == "stairs" || kind.name == "cylinder")
            continue;
        menu->addAction(actions.action(drawActionId(kind)));
        QObject::connect(menu->actions().back(), &QAction::toggled, button, follow);
    }
    button->setObjectName("shapes");
    button->setText(ToolPalette::tr("More Shapes"));
    button->setToolTip(button->text());
    button->setCheckable(true);
    button->setFocusPolicy(Qt::NoFocus);
    QObject::connect(button, &QToolButton::clicked, menu, [=] {
        follow();
        menu->popup(button->mapToGlobal(button->rect().topRight()));
    });
    button->setIconSize({22, 22});
    follow();
    return button;
}

} // namespace

ToolPalette::ToolPalette(const ActionTable& actions) : QToolBar(tr("Tools")) {
    setObjectName("tools");
    setMovable(false);
    setIconSize({22, 22});
    actions.addTo(*this,
                  "tool.select tool.move tool.rotate tool.scale | tool.draw tool.outline tool.stairs tool.cylinder");
    addWidget(shapesButton(actions));
    actions.addTo(*this,
                  "| tool.clip tool.vertex tool.uv tool.paint tool.sculpt | brush.hollow brush.chamfer brush.merge");
}

OptionsBar::OptionsBar(const ActionTable& actions, Session& session) : QToolBar(tr("Options")), session_(session) {
    setObjectName("options");
    setMovable(false);
    setIconSize({18, 18});
    actions.addTo(*this, "file.open file.save edit.undo edit.redo");
    options_.push_back({addSeparator()});
    for (const char* id : {"brush.add", "brush.subtract", "brush.intersect"})
        addOption(labelledButton(actions.action(id)));
    options_.push_back({addSeparator()});

    QComboBox* grid =
        stepChoice(session, &EditSettings::grid, tr("Grid %1 m"),
                   {1. / 256, 1. / 128, 1. / 64, 1. / 32, 1. / 16, 0.125, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64});
    grid->setObjectName("grid");
    grid->setAccessibleName(tr("Grid"));
    addOption(grid);
    addOption(labelledButton(actions.action("snap.grid")));
    const std::vector withOptions{ToolKind::Select, ToolKind::Move, ToolKind::Rotate, ToolKind::Scale, ToolKind::Uv};
    options_.push_back({addSeparator(), withOptions});

    QComboBox* angle = stepChoice(session, &EditSettings::angleStep, tr("Step %1°"), {1, 5, 10, 15, 22.5, 30, 45, 90});
    angle->setObjectName("angle");
    angle->setAccessibleName(tr("Angle"));
    addOption(angle, {ToolKind::Rotate});
    addOption(labelledButton(actions.action("tool.localAxes")), {ToolKind::Move, ToolKind::Rotate, ToolKind::Scale});
    addOption(labelledButton(actions.action("snap.vertex")), {ToolKind::Select, ToolKind::Move});
    addOption(labelledButton(actions.action("snap.surface")), {ToolKind::Select, ToolKind::Move});

    addOption(labelledButton(actions.action("texture.lock")), withOptions);

    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(space);
    QToolButton* search = labelledButton(actions.action("help.search"));
    search->setObjectName("commandSearch");
    addWidget(search);
    addWidget(labelledButton(actions.action("file.export")));
    connect(&session, &Session::changed, this, &OptionsBar::showOptions);
    showOptions();
}

void OptionsBar::setToolsOffered(bool offered) {
    toolsOffered_ = offered;
    showOptions();
}

void OptionsBar::addOption(QWidget* widget, const std::vector<ToolKind>& tools) {
    options_.push_back({addWidget(widget), tools});
}

void OptionsBar::showOptions() {
    for (const auto& [item, tools] : options_)
        item->setVisible(toolsOffered_ && (tools.empty() || std::ranges::count(tools, session_.editor().tool()) > 0));
}

} // namespace mortise::ui
