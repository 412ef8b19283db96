#include "core/assets/builtin.h"
#include "tests/pictures/pictures.h"

namespace mortise::test {

class MaterialPictures : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void materials() {
        Scene scene = builtinLibrary();
        const auto addBox = [&](const char* material, const Vec3& size, const Vec3& position) {
            scene.nodes.push_back(treeOf({.content = Box{size}, .placement = {position}, .material = material}));
        };
        addBox("cobbles", {16, 0.5, 12}, {0, -0.25, 3});
        addBox("brick", {16, 4, 0.5}, {0, 2, -0.25});
        addBox("ashlar", {0.5, 4, 8}, {-7.75, 2, 4});
        addBox("marble", {3, 0.25, 3}, {4, 0.125, 5});
        const std::map<std::string, Vec3> places{
            {"door", {-5, 0, 0}},   {"archway", {-1.5, 0, 0}},    {"window", {2, 1.75, 0}},
            {"niche", {5, 1.5, 0}}, {"wall-lamp", {3.5, 2.5, 0}}, {"column", {7, 0, 2}},
            {"crate", {-6, 0, 3}},  {"bench", {2, 0, 1}},         {"street-lamp", {-5, 0, 7}}};
        for (const auto& [prefab, position] : places)
            scene.nodes.push_back(
                treeOf({.content = Instance{prefab}, .placement = {position}, .material = "plaster"}));

        User user;
        user.window().resize(1280, 754);
        user.session().open(std::make_unique<Document>(std::move(scene)), {});
        user.settle();
        user.lookFrom({5, 4.5, 12}, {-0.5, 1, 1});
        user.settle();
        savePicture("materials", user.window().grab().toImage());
    }
};

MORTISE_SUITE(MaterialPictures);

} // namespace mortise::test

#include "material_pictures.moc"
