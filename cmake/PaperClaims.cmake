# Builds proofs_check/paper.toml into the library, so that `fractile verify` needs no file, and
# two pages of docs/, so that the appendix has the same proofs as the manual.

set(paper_claims_file ${PROJECT_SOURCE_DIR}/proofs_check/paper.toml)
set(rank_remark_file ${PROJECT_SOURCE_DIR}/docs/rank-remark.md)
set(chance_proof_file ${PROJECT_SOURCE_DIR}/docs/chance-proof.md)
set(FRACTILE_PAPER_CLAIMS_SOURCE ${PROJECT_BINARY_DIR}/generated/paper_claims.cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  ${paper_claims_file} ${rank_remark_file} ${chance_proof_file})

file(READ ${paper_claims_file} paper_claims)
file(READ ${rank_remark_file} rank_remark)
file(READ ${chance_proof_file} chance_proof)
file(CONFIGURE OUTPUT ${FRACTILE_PAPER_CLAIMS_SOURCE} @ONLY CONTENT [[
#include "appendix/review.hpp"
#include "claims/reader.hpp"

constexpr std::string_view paper_toml = R"toml(@paper_claims@)toml";
constexpr std::string_view rank_remark_page = R"page(@rank_remark@)page";
constexpr std::string_view chance_proof_page = R"page(@chance_proof@)page";

std::string_view fractile::internal::paper_claims_text() { return paper_toml; }
std::vector<std::string_view> fractile::internal::proof_pages() {
    return {rank_remark_page, chance_proof_page};
}
]])
