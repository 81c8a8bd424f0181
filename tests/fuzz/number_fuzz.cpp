// Any text is a number that survives being written and read again, or an InputError.
#include <cstdint>
#include <cstdlib>

#include "base/errors.hpp"
#include "model/size_list.hpp"
#include "numeric/parse.hpp"
#include "typed/printed.hpp"

using namespace fractile::internal;

namespace {

bool round_trips(std::string_view text) {
    const Rational value = parse_number(text);
    const std::string written = exact_text(value);
    return written.size() > max_number_length || parse_number(written) == value;
}

bool allows_itself(std::string_view text) {
    const PrintedNumber printed = parse_printed(text, NumberKind::count);
    return certainly(is_allowed(Real(printed.value), allowed_values(printed, Relation::rounds_to)));
}

bool ends_at_last_size(std::string_view text) {
    const SizeList sizes(text);
    return sizes[sizes.size() - 1] == sizes.ranges().back().last;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    for (const auto property : {round_trips, allows_itself, ends_at_last_size}) {
        try {
            if (!property(text)) std::abort();
        } catch (const InputError&) {
            continue;
        }
    }
    return 0;
}
