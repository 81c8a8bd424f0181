// Definitions that hold for a whole manuscript or claims file.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

namespace fractile::internal {

/// A name as it is used. With arguments it is another name than without.
struct UsedName {
    std::string name;
    bool has_arguments;

    auto operator<=>(const UsedName&) const = default;
};

class SharedDefinitions {
public:
    /// Takes "NAME(a) = X"; `place` is for messages. The order does not matter. Throws InputError
    /// for bad syntax, and for a name that already has another meaning.
    void add(std::string_view text, const std::string& place);

    /// The formula after a `let` for each definition that it needs, so that it says all that it
    /// means. One that cannot be read comes back as it is.
    [[nodiscard]] std::string applied_to(std::string_view formula) const;

private:
    struct Definition {
        std::string text;
        std::string place;
        std::set<UsedName> needs;
    };

    void write_needed(const std::set<UsedName>& names, std::set<UsedName>& met,
                      std::string& text) const;

    std::map<UsedName, Definition> definitions_;
};

/// Whether the text is one `let`, with no formula after it.
bool is_lone_definition(std::string_view text);

}  // namespace fractile::internal
