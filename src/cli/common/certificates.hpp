// The flag --certificates, and the columns that tell what was written for each row.
#pragma once

#include "certificate/plan.hpp"
#include "cli/common/sweep.hpp"
#include "quantity/index_term.hpp"

namespace fractile::internal {

Flag certificates_flag();

/// The folder that the flag names. Throws InputError if it cannot be created or written to.
std::optional<std::string> certificate_folder(const Settings& settings);

/// Refuses as require_affordable does, for work and its certificates together. Forecasting those
/// takes time itself, so long work is first held to the limit alone.
void require_affordable_with(Seconds work, const std::function<Seconds()>& certificates);

void add_certificate_columns(TableHead& head);
void add_certificate_cells(Row& row, const WrittenCertificates& written);

/// As stream_rows. With the flag, it also writes the certificates that `plan` gives for each
/// computed row, and says on standard error how many rows rest on the interval code alone.
void stream_certified_rows(const Invocation& call, const Sheet& sheet,
                           const std::function<CertificatePlan(std::size_t)>& plan);

}  // namespace fractile::internal
