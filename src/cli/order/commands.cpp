#include "cli/order/commands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>

#include "cli/common/command.hpp"

namespace fractile::internal {
namespace {

/// As a POSIX shell needs it to pass it on unchanged.
std::string shell_word(std::string_view text) {
    const auto is_safe = [](char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
               std::string_view("_-./,:+%").find(c) != std::string_view::npos;
    };
    if (!text.empty() && std::ranges::all_of(text, is_safe)) return std::string(text);
    std::string word = "'";
    for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
    return word + "'";
}

std::string with_capital(std::string text) {
    text.front() = static_cast<char>(text.front() - 'a' + 'A');
    return text;
}

/// A form leaves a choice of --column to the user, unless they have made it.
Settings with_form(const Settings& settings, std::vector<FlagValue> flags) {
    std::erase_if(flags, [&](const FlagValue& flag) {
        return flag.value == "DEMAND" && settings.has("column");
    });
    return with_flags(settings, flags);
}

}  // namespace

std::string order_command_line(const Settings& settings) {
    const std::string& file = settings.get("file").text;
    std::string line = shell_word(program_invocation_name) + " order " +
                       shell_word(file.starts_with('-') && file != "-" ? "./" + file : file);
    const std::vector<Flag> flags = order_command().flags;
    for (const Setting& setting : settings.all()) {
        if (setting.name == "file") continue;
        line += " --" + setting.name;
        const auto flag = std::ranges::find(flags, setting.name, &Flag::name);
        if (flag != flags.end() && flag->value.empty()) continue;
        const bool looks_like_flag = setting.text.starts_with('-') && setting.text != "-";
        line += (looks_like_flag ? "=" : " ") + shell_word(setting.text);
    }
    return line;
}

std::string question_text(const Question& question, const Settings& settings) {
    std::string text = question.what();
    bool has_forms = false;
    for (const Remedy& remedy : question.remedies()) {
        text += '\n' + with_capital(remedy.condition) + ":\n  ";
        text += remedy.is_form ? "fill in: " + order_command_line(with_form(settings, remedy.flags))
                               : fmt::format("{}\n  This reads {}.",
                                             order_command_line(with_flags(settings, remedy.flags)),
                                             remedy.outcome);
        has_forms = has_forms || remedy.is_form;
    }
    if (has_forms) text += "\nFor the words in capitals, put columns by name or position.";
    for (const auto& [word, meaning] :
         {std::pair{" --column DEMAND", "DEMAND says how many units were wanted."},
          std::pair{
              "NAMES",
              "NAMES says of what, as in shop,product. Leave it out for one order in all."}}) {
        if (has_forms && text.find(word) != std::string::npos) text.append("\n").append(meaning);
    }
    return text;
}

}  // namespace fractile::internal
