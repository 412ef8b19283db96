#include "core/assets/entity_classes.h"

#include "core/assets/fgd_scanner.h"
#include "core/assets/property_values.h"
#include "core/document/scene_file.h"
#include "core/document/text_decoding.h"

#include <QDir>

#include <algorithm>
#include <set>

namespace mortise {
namespace {

using PropertyType = PropertyDefinition::Type;
constexpr double fgdUnitsPerMetre = 32;

std::string inLowerCase(const std::string& text) {
    return QString::fromStdString(text).trimmed().toLower().toStdString();
}

PropertyType propertyTypeNamed(const std::string& name) {
    static const std::map<std::string, PropertyType> types{
        {"integer", PropertyType::Integer},     {"float", PropertyType::Number},   {"boolean", PropertyType::Switch},
        {"bool", PropertyType::Switch},         {"color1", PropertyType::Colour},  {"color", PropertyType::Colour},
        {"color255", PropertyType::ByteColour}, {"choices", PropertyType::Choice}, {"flags", PropertyType::Flags}};
    const auto found = types.find(inLowerCase(name));
    return found == types.end() ? PropertyType::Text : found->second;
}

/// Two corners, or the sides of a box about the origin. FGD files count in map units, with Z up.
Bounds boundsOfSize(const std::vector<double>& numbers) {
    const auto point = [&](std::size_t first) {
        return Vec3(numbers[first], numbers[first + 2], -numbers[first + 1]) / fgdUnitsPerMetre;
    };
    Bounds bounds;
    if (numbers.size() == 3 || numbers.size() == 6) {
        bounds.include(numbers.size() == 3 ? point(0) / 2.0 : point(0));
        bounds.include(numbers.size() == 3 ? -point(0) / 2.0 : point(3));
    }
    return bounds;
}

std::int64_t bitsIn(const std::string& value) {
    return QByteArray::fromStdString(value).toLongLong();
}

/// A property replaces one of its key, but flags gather the bits of both.
void define(EntityClass& target, PropertyDefinition property) {
    const auto same = std::ranges::find(target.properties, property.key, &PropertyDefinition::key);
    if (same == target.properties.end())
        return target.properties.push_back(std::move(property));
    if (same->type == PropertyType::Flags && property.type == PropertyType::Flags) {
        for (const PropertyDefinition::Option& option : same->options)
            if (std::ranges::count(property.options, option.value, &PropertyDefinition::Option::value) == 0)
                property.options.push_back(option);
        property.defaultValue = std::to_string(bitsIn(property.defaultValue) | bitsIn(same->defaultValue));
    }
    *same = std::move(property);
}

class FgdReader {
public:
    FgdReader(EntityClasses& classes, Warnings& warnings) : classes_(classes), warnings_(warnings) {}

    void readFile(const QString& path) {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            throw Error(Error::tr("it cannot be read: %1").arg(file.errorString())).at(path);
        if (!seen_.insert(QFileInfo(path).canonicalFilePath()).second)
            return;
        const std::string text = decodeText(file.readAll().toStdString());
        FgdScanner in(text);
        try {
            while (in.peek() != 0)
                readDirective(in, path);
        } catch (const Error& error) {
            throw error.at(path);
        }
    }

private:
    void readDirective(FgdScanner& in, const QString& path) {
        in.expect('@');
        const std::string name = inLowerCase(in.word());
        if (name == "include") {
            readFile(QFileInfo(path).dir().filePath(QString::fromStdString(in.value()).replace(u'\\', u'/')));
        } else if (name.ends_with("class")) {
            using Kind = EntityClass::Kind;
            readClass(in, path, name == "baseclass" ? Kind::Base : name == "solidclass" ? Kind::Solid : Kind::Point);
        } else {
            // Such as Hammer's @mapsize and @AutoVisGroup.
            while (in.peek() != '@' && in.peek() != 0)
                if (!in.accept('=') && !in.accept(':'))
                    std::ignore = in.peek() == '(' || in.peek() == '[' ? in.bracketed() : in.value();
        }
    }

    void readClass(FgdScanner& in, const QString& path, EntityClass::Kind kind) {
        EntityClass made{.kind = kind};
        std::optional<Vec3> ownColour;
        Bounds ownBounds;
        while (!in.accept('=')) {
            const std::string hint = inLowerCase(in.word());
            const std::string arguments = in.peek() == '(' ? in.bracketed() : std::string();
            if (hint == "color")
                ownColour = colourIn(numbersIn(arguments));
            else if (hint == "size")
                ownBounds = boundsOfSize(numbersIn(arguments));
            else if (hint == "base")
                for (const QString& base : QString::fromStdString(arguments).split(u',', Qt::SkipEmptyParts))
                    if (const std::string name = base.trimmed().toStdString(); !inherit(made, name))
                        warnings_
                            << in.error(Error::tr("there is no base class %1").arg(inQuotes(name))).at(path).message();
            std::ignore = in.accept(',');
        }
        made.colour = ownColour ? ownColour : made.colour;
        made.bounds = ownBounds.empty() ? made.bounds : ownBounds;
        const std::string name = in.word();
        made.description = nextField(in);
        while (in.peek() == ':')
            std::ignore = nextField(in);
        in.expect('[');
        while (!in.accept(']'))
            readProperty(in, made);
        classes_[name] = std::move(made);
    }

    /// Hammer takes a base's name in any letter case. False if there is none.
    bool inherit(EntityClass& heir, const std::string& name) const {
        auto found = classes_.find(name);
        if (found == classes_.end())
            found = std::ranges::find(classes_, inLowerCase(name),
                                      [](const auto& each) { return inLowerCase(each.first); });
        if (found == classes_.end())
            return false;
        const EntityClass& base = found->second;
        heir.colour = base.colour ? base.colour : heir.colour;
        heir.bounds = base.bounds.empty() ? heir.bounds : base.bounds;
        for (const PropertyDefinition& property : base.properties)
            define(heir, property);
        return true;
    }

    /// What follows a colon on its line, or in quotes on a later one. Empty if there is no colon or nothing after it.
    static std::string nextField(FgdScanner& in) {
        if (!in.accept(':'))
            return {};
        const std::size_t line = in.line();
        const char next = in.peek();
        const bool given =
            next == '"' || (in.line() == line && std::string_view(":=[]").find(next) == std::string_view::npos);
        return given ? in.value() : std::string();
    }

    static void readProperty(FgdScanner& in, EntityClass& owner) {
        PropertyDefinition property{.key = in.word()};
        // Source's inputs and outputs are no properties.
        const bool signal = in.peek() != '(' && (property.key == "input" || property.key == "output");
        if (signal)
            std::ignore = in.word();
        in.expect('(');
        property.type = propertyTypeNamed(in.word());
        in.expect(')');
        const std::size_t line = in.line();
        for (FgdScanner ahead = in; ahead.peek() >= 'A' && ahead.line() == line && ahead.peek() != ']'; in = ahead)
            if (const std::string word = inLowerCase(ahead.word()); word != "readonly" && word != "report")
                break;
        property.label = nextField(in);
        property.defaultValue = nextField(in);
        property.help = nextField(in);
        if (in.accept('='))
            readOptions(in, property);
        if (!signal)
            define(owner, std::move(property));
    }

    static void readOptions(FgdScanner& in, PropertyDefinition& property) {
        std::int64_t ticked = 0;
        for (in.expect('['); !in.accept(']');) {
            property.options.push_back({in.value(), nextField(in)});
            if (nextField(in) == "1")
                ticked |= bitsIn(property.options.back().value);
            std::ignore = nextField(in);
        }
        if (property.type == PropertyType::Flags)
            property.defaultValue = std::to_string(ticked);
    }

    EntityClasses& classes_;
    Warnings& warnings_;
    std::set<QString> seen_;
};

} // namespace

void readFgd(const QString& path, EntityClasses& classes, Warnings& warnings) {
    FgdReader(classes, warnings).readFile(path);
}

EntityClasses entityClassesOf(const SceneSettings& settings, const std::string& folder, Warnings& warnings) {
    EntityClasses classes;
    readFgd(QStringLiteral(":/builtin/entities.fgd"), classes, warnings);
    for (const std::string& file : settings.entityDefinitions) {
        try {
            readFgd(QString::fromStdString(rebasedPath(file, folder, {})), classes, warnings);
        } catch (const Error& error) {
            warnings << error.message();
        }
    }
    return classes;
}

} // namespace mortise
