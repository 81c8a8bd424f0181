// The sections "The checker" and "JSON": what a run prints, for people or for programs.
#pragma once

#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "core/words.hpp"
#include "index.hpp"

namespace fractile::checker {

enum class Style { text, json };

/// Text is printed as it is found, and JSON at the end.
class Output {
public:
    Output(Style style, std::ostream& out, std::ostream& err)
        : style_(style), out_(out), err_(err) {}

    void file(const std::string& path, const Verdict& verdict) {
        constexpr const char* kLabels[] = {"holds", "does not hold", "cannot be checked"};
        const std::string label = kLabels[static_cast<int>(verdict.outcome)];
        if (style_ == Style::json) {
            add(files_,
                {{"path", printable(path)}, {"outcome", label}, {"message", verdict.message}});
        } else {
            (verdict.outcome == Outcome::holds ? out_ : err_)
                << as_mere_text(path) << ": " << label << ": " << verdict.message << std::endl;
        }
    }

    void claim(const std::string& index, const ClaimLine& line) {
        if (style_ == Style::text) {
            (line.is_error ? err_ : out_) << line.text << '\n';
            return;
        }
        add(claims_, {{"index", printable(index)},
                      {"id", line.id},
                      {"where", line.where},
                      {"quote", line.quote},
                      {"verdict", line.verdict},
                      {"formula", line.formula},
                      {"asserts", line.asserts},
                      {"printed", line.printed},
                      {"relation", line.relation},
                      {"message", line.text}});
    }

    void stray(const std::string& path, const std::string& reason) {
        if (style_ == Style::json) {
            add(strays_, {{"path", printable(path)}, {"message", reason}});
        } else {
            err_ << as_mere_text(path) << ": " << reason << '\n';
        }
    }

    void finish(long held, long seen) {
        if (style_ == Style::text) {
            out_ << held << " of " << seen << " certificates hold\n";
            return;
        }
        out_ << R"({"schema": 1, "held": )" << held << R"(, "checked": )" << seen
             << ",\n\"files\": [" << files_ << "],\n\"claims\": [" << claims_ << "],\n\"strays\": ["
             << strays_ << "]}\n";
    }

private:
    /// Adds an object to a list, without its empty values.
    static void add(std::string& list,
                    const std::vector<std::pair<std::string, std::string>>& fields) {
        std::string object;
        for (const auto& [key, value] : fields) {
            if (value.empty()) continue;
            object += (object.empty() ? "\"" : ", \"") + key + "\": \"";
            for (const char c : printable(value)) {
                if (c == '"' || c == '\\') object += '\\';
                object += c;
            }
            object += '"';
        }
        list += (list.empty() ? "\n  {" : ",\n  {") + object + "}";
    }

    Style style_;
    std::ostream& out_;
    std::ostream& err_;
    std::string files_, claims_, strays_;
};

}  // namespace fractile::checker
