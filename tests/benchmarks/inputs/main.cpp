// benchmark_fgd FILE: reads an FGD file, which otherwise only the editor does, and lists its classes.

#include "core/assets/entity_classes.h"

#include <iostream>

int main(int argc, char** argv) {
    mortise::EntityClasses classes;
    mortise::Warnings warnings;
    try {
        mortise::readFgd(argc == 2 ? argv[1] : "", classes, warnings);
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return 1;
    }
    for (const auto& [name, entityClass] : classes)
        std::cout << name << ": " << entityClass.properties.size() << " properties\n";
    return 0;
}
