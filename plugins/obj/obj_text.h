#pragma once

#include <set>
#include <string>

namespace mortise {

/// OBJ has no quoting: a space ends a name, `#` starts a comment and `\` joins two lines. So these become `_`, as
/// does all else that some reader takes for a space or a line end.
[[nodiscard]] std::string objWord(const std::string& text);

/// Gives out words that stay distinct where the names behind them were.
class ObjNames {
public:
    [[nodiscard]] std::string make(const std::string& name);

private:
    std::set<std::string> taken_;
    std::size_t copies_ = 0;
};

[[nodiscard]] std::string objLine(std::string keyword, std::initializer_list<double> numbers);

} // namespace mortise
