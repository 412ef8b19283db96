#include "core/assets/entity_classes.h"

#include "core/assets/fgd_scanner.h"
#include "core/assets/property_values.h"
#include "core/document/input_files.h"
#include "core/document/input_limits.h"
#include "core/document/node_check.h"
#include "core/document/paths.h"
#include "core/document/text_decoding.h"
#include "core/geometry/limits.h"

#include <QDir>

#include <algorithm>
#include <set>
#include <unordered_map>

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

void gatherFlags(PropertyDefinition& later, const PropertyDefinition& earlier) {
    std::set<std::string> bits;
    for (const PropertyDefinition::Option& option : later.options)
        bits.insert(option.value);
    for (const PropertyDefinition::Option& option : earlier.options)
        if (bits.insert(option.value).second)
            later.options.push_back(option);
    later.defaultValue = std::to_string(bitsIn(later.defaultValue) | bitsIn(earlier.defaultValue));
}

/// A class while it is read.
struct ClassDraft : EntityClass {
    /// Of each property, by its key.
    std::unordered_map<std::string, std::size_t> places;

    /// A property replaces one of its key, but flags gather the bits of both.
    const PropertyDefinition& define(PropertyDefinition property) {
        const auto [place, isNew] = places.try_emplace(property.key, properties.size());
        if (isNew)
            return properties.emplace_back(std::move(property));
        PropertyDefinition& same = properties[place->second];
        if (same.type == PropertyType::Flags && property.type == PropertyType::Flags)
            gatherFlags(property, same);
        return same = std::move(property);
    }
};

class FgdReader {
public:
    FgdReader(EntityClasses& classes, Warnings& warnings) : classes_(classes), warnings_(warnings) {
        for (const auto& [name, known] : classes)
            spellings_.emplace(inLowerCase(name), name);
    }

    void readFile(const QString& path) {
        requirePlainFile(path);
        if (const QFileInfo file(path); file.exists() && !seen_.insert(file.canonicalFilePath()).second)
            return;
        const std::string text = decodeText(readBytes(path));
        FgdScanner in(text);
        try {
            while (in.peek() != 0)
                readDirective(in, path);
        } catch (const Error& error) {
            throw error.at(path);
        }
    }

private:
    void include(const QString& path) {
        if (++includeDepth_ > limits::nesting)
            throw nestingError();
        readFile(locatedPath(path));
        --includeDepth_;
    }

    void readDirective(FgdScanner& in, const QString& path) {
        in.expect('@');
        const std::string name = inLowerCase(in.word());
        if (name == "include") {
            include(QFileInfo(path).dir().filePath(QString::fromStdString(in.value())));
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
        ClassDraft made{{.kind = kind}};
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
        spellings_.emplace(inLowerCase(name), name);
        classes_[name] = std::move(static_cast<EntityClass&>(made));
    }

    /// Hammer takes a base's name in any letter case. False if there is none.
    bool inherit(ClassDraft& heir, const std::string& name) {
        auto found = classes_.find(name);
        if (const auto spelling = spellings_.find(inLowerCase(name));
            found == classes_.end() && spelling != spellings_.end())
            found = classes_.find(spelling->second);
        if (found == classes_.end())
            return false;
        const EntityClass& base = found->second;
        heir.colour = base.colour ? base.colour : heir.colour;
        heir.bounds = base.bounds.empty() ? heir.bounds : base.bounds;
        for (const PropertyDefinition& property : base.properties)
            define(heir, property);
        return true;
    }

    /// Bases multiply properties as instances do nodes.
    void define(ClassDraft& owner, PropertyDefinition property) {
        definitions_ += 1 + owner.define(std::move(property)).options.size();
        if (definitions_ > limits::definitionsPerFgd)
            throw Error(Error::tr("there are more properties and options than the limit of %1, with those of bases")
                            .arg(limits::definitionsPerFgd));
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

    void readProperty(FgdScanner& in, ClassDraft& owner) {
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
    /// The name of each class, by that name in lower case.
    std::unordered_map<std::string, std::string> spellings_;
    std::size_t includeDepth_ = 0;
    std::size_t definitions_ = 0;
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
            readFgd(locatedPath(file, folder), classes, warnings);
        } catch (const Error& error) {
            warnings << error.message();
        }
    }
    return classes;
}

} // namespace mortise
