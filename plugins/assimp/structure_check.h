#pragma once

#include <string_view>

/// Assimp trusts lengths and follows any depth by recursion, so files are looked over before it sees them.
/// These throw `Error`.
namespace mortise {

void checkGlb(std::string_view bytes);
void checkGltf(std::string_view text);
void checkFbx(std::string_view bytes);

} // namespace mortise
