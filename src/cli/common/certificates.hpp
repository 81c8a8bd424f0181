// The flag --certificates, and the columns that tell what was written for each row.
#pragma once

#include "certificate/plan.hpp"
#include "cli/common/sweep.hpp"
#include "quantity/index_term.hpp"

namespace fractile::internal {

Flag certificates_flag();

/// The folder that the flag names. Throws InputError if it cannot be created or written to.
std::optional<std::string> certificate_folder(const Settings& settings);

/// Refuses as require_affordable does, and only then creates the folder, if there is one.
void begin_certified_work(Seconds forecast, const std::optional<std::string>& folder);

void add_certificate_columns(TableHead& head);
void add_certificate_cells(Row& row, const WrittenCertificates& written);

/// As stream_rows. With the flag, it also writes the certificates that `plan` gives for each
/// computed row, and says on standard error how many rows rest on the interval code alone.
void stream_certified_rows(const Invocation& call, const Sheet& sheet,
                           const std::function<CertificatePlan(std::size_t)>& plan);

}  // namespace fractile::internal
