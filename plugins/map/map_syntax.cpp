#include "plugins/map/map_syntax.h"

#include "plugins/map/map_scanner.h"

#include <unordered_set>

namespace mortise {
namespace {

class MapParser {
public:
    MapParser(std::string_view text, MapListener& listener, Progress* progress)
        : in_(text), listener_(listener), progress_(progress) {}

    void parse() {
        // Doom 3 starts with "Version 2".
        if (MapScanner ahead = in_; ahead.keyword() == "version") {
            in_ = ahead;
            std::ignore = in_.number();
        }
        if (in_.atEnd())
            throw Error(Error::tr("the file holds no entity and no brush"));
        while (!in_.atEnd()) {
            in_.expect('{');
            const std::size_t line = in_.line();
            const char first = in_.peek();
            if (first == '"' || first == '{' || first == '}') {
                parseEntity(line);
            } else {
                parsePrimitive(line);
                listener_.entity({}, line);
            }
        }
    }

private:
    void parseEntity(std::size_t line) {
        Properties keys;
        std::unordered_set<std::string> seen;
        while (!in_.accept('}')) {
            if (in_.accept('{')) {
                parsePrimitive(in_.line());
            } else if (in_.peek() == '"') {
                std::string key = in_.key();
                std::string value = in_.value();
                if (seen.insert(key).second)
                    keys.emplace_back(std::move(key), std::move(value));
            } else {
                throw in_.expected(Error::tr("a key in quotes, a brush or \"}\""));
            }
        }
        listener_.entity(std::move(keys), line);
    }

    void parsePrimitive(std::size_t line) {
        if (progress_) {
            progress_->done.store(in_.shareRead(), std::memory_order_relaxed);
            if (progress_->cancelled)
                throw Error(Error::tr("reading was cancelled"));
        }
        if (in_.peek() == '(' || in_.peek() == '}')
            return parseFaces(line);

        MapScanner start = in_;
        const std::string kind = in_.keyword();
        if (!kind.starts_with("brushdef") && !kind.starts_with("patchdef"))
            throw start.expected(Error::tr("a face, brushDef or patchDef"));
        in_.expect('{');
        if (kind.starts_with("brushdef"))
            parseFaces(line);
        else
            parsePatch(line);
        in_.expect('}');
    }

    void parsePatch(std::size_t line) {
        const std::string material = in_.materialName();
        // The header's counts are those of the lists that follow.
        for (in_.expect('('); !in_.accept(')');)
            std::ignore = in_.number();
        CurvedSurface surface;
        for (in_.expect('('); !in_.accept(')'); ++surface.columns) {
            for (in_.expect('('), surface.rows = 0; !in_.accept(')'); ++surface.rows) {
                in_.expect('(');
                surface.points.push_back(triple());
                surface.uvs.push_back(Vec2{in_.number(), in_.number()});
                // Some games add a colour to each point.
                while (!in_.accept(')'))
                    std::ignore = in_.number();
            }
        }
        in_.expect('}');
        listener_.patch(std::move(surface), material, line);
    }

    void parseFaces(std::size_t line) {
        faces_.clear();
        while (!in_.accept('}')) {
            if (in_.peek() != '(')
                throw in_.expected(Error::tr("a face or \"}\""));
            MapFace& face = faces_.emplace_back();
            parseGeometry(face);
            parseTexture(face);
            while (in_.atNumber())
                face.flags.push_back(in_.number());
        }
        listener_.brush(faces_, line);
    }

    void parseGeometry(MapFace& face) {
        in_.expect('(');
        const Vec3 first = triple();
        if (in_.accept(')')) {
            face.geometry = std::array{first, point(), point()};
        } else {
            face.geometry = Plane{first, -in_.number()};
            in_.expect(')');
        }
    }

    void parseTexture(MapFace& face) {
        if (MapScanner ahead = in_; ahead.accept('(') && ahead.peek() == '(') {
            in_ = ahead;
            face.dialect = MapFace::Dialect::Matrix;
            face.axes = {point(), point()};
            in_.expect(')');
            face.material = in_.materialName();
            return;
        }
        face.material = in_.materialName();
        face.dialect = in_.peek() == '[' ? MapFace::Dialect::Valve : MapFace::Dialect::Standard;
        for (int i = 0; i < 2; ++i) {
            if (face.dialect == MapFace::Dialect::Standard) {
                face.offset[i] = in_.number();
                continue;
            }
            in_.expect('[');
            face.axes[i] = triple();
            face.offset[i] = in_.number();
            in_.expect(']');
        }
        face.rotation = in_.number();
        face.scale = {in_.number(), in_.number()};
    }

    // Braces, unlike a call's parentheses, fix the order of reading.
    Vec3 triple() { return Vec3{in_.number(), in_.number(), in_.number()}; }

    Vec3 point() {
        in_.expect('(');
        const Vec3 value = triple();
        in_.expect(')');
        return value;
    }

    MapScanner in_;
    MapListener& listener_;
    Progress* progress_;
    std::vector<MapFace> faces_;
};

} // namespace

void parseMap(std::string_view text, MapListener& listener, Progress* progress) {
    MapParser(text, listener, progress).parse();
}

} // namespace mortise
