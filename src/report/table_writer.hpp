// Writes a table in one of the output formats, whole or a batch of rows at a time.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "report/latex_cell.hpp"
#include "report/table.hpp"

namespace fractile::internal {

enum class Format { text, json, csv, markdown, latex };

/// Throws InputError.
Format parse_format(std::string_view text);
std::vector<std::string> format_names();

/// The finished line, or its cells for a format that aligns them with those of other rows.
using RenderedRow = std::variant<std::string, std::vector<std::string>, std::vector<LatexCell>>;

class TableWriter {
public:
    explicit TableWriter(TableHead head) : head_(std::move(head)) {}
    virtual ~TableWriter() = default;

    /// Does the costly part of writing a row, and may be called from several threads at once.
    [[nodiscard]] virtual RenderedRow render(const Row& row) const = 0;
    /// The next rows, after the header if they are the first.
    std::string write(const std::vector<RenderedRow>& rows);
    /// Announces that rows come one at a time, so that columns start with room to spare.
    virtual void leave_room() {}
    /// What ends the table.
    [[nodiscard]] virtual std::string closing() const { return {}; }

protected:
    [[nodiscard]] const TableHead& head() const { return head_; }

private:
    /// Sees each batch before any of it is written, for formats that align their columns.
    virtual void measure(const std::vector<RenderedRow>& /*rows*/) {}
    [[nodiscard]] virtual std::string opening() const = 0;
    virtual void append(std::string& out, const RenderedRow& row) {
        out += std::get<std::string>(row);
    }

    TableHead head_;
    bool opened_ = false;
};

std::unique_ptr<TableWriter> make_writer(Format format, TableHead head);

std::string write_table(const Table& table, Format format);

}  // namespace fractile::internal
