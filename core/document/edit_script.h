#pragma once

#include "core/document/json_reader.h"
#include "core/document/mesh_links.h"

namespace mortise {

class Document;

/// Runs the commands of an edit script one at a time, each as one undo step. The text must outlive it.
class EditScript {
public:
    explicit EditScript(std::string_view text, MeshLoader loadMesh = {})
        : json_(text), loadMesh_(std::move(loadMesh)) {}

    [[nodiscard]] bool atEnd() { return json_.atEnd(); }
    /// Throws `Error`, with the line, and then leaves the document as it was.
    void runNext(Document& document, Warnings& warnings);

private:
    JsonReader json_;
    MeshLoader loadMesh_;
};

} // namespace mortise
