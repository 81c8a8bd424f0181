// The section "Checking a folder": a line for each claim, and the index's own verdict.
#include <algorithm>
#include <set>

#include "index.hpp"
#include "index/verdict.hpp"

namespace fractile::checker {

namespace {

ClaimLine line_of(const Claim& claim, const std::string& verdict, const std::string& words) {
    const std::string place = claim.where.empty() ? "" : " (" + claim.where + ")";
    const bool is_error = verdict == "not established";
    const std::string quotation =
        is_error || claim.quote.empty()
            ? ""
            : " The index quotes, unchecked: \"" + as_mere_text(claim.quote) + '"';
    return {is_error,
            "claim " + as_mere_text(claim.id + place) + ": " + printable(words) + quotation,
            verdict,
            printable(claim.id),
            printable(claim.where),
            printable(claim.quote),
            claim.settled ? printable(claim.settled->formula_text) : "",
            printable(claim.asserts),
            claim.printed ? claim.printed->figure.text : "",
            claim.printed ? std::string(claim.printed->relation.name) : ""};
}

/// What follows "HEAD: " for a claim without a certificate.
std::string uncovered_words(const Claim& claim) {
    std::string words = "no certificate: " + as_mere_text(claim.why_uncovered);
    if (claim.asserts.empty() && !claim.printed) return words;
    words += ". The claim, unchecked: ";
    words += claim.asserts.empty() ? "a number" : as_mere_text(claim.asserts);
    if (claim.printed) {
        words +=
            " " + std::string(claim.printed->relation.words) + " " + claim.printed->figure.text;
    }
    return words + ".";
}

std::vector<StrayFile> strays_of(const Index& index, const Folder& folder) {
    std::set<std::string> named = index.others;
    for (const Claim& claim : index.claims) {
        if (!claim.settled) continue;
        for (const Use& use : claim.settled->uses) named.insert(use.file);
    }
    std::vector<StrayFile> strays;
    for (const auto& [name, file] : folder) {
        if (!named.contains(name)) strays.push_back({name, "the index does not name this file"});
    }
    for (const std::string& name : index.others) {
        if (!folder.contains(name)) strays.push_back({name, "this file of the index is missing"});
    }
    return strays;
}

struct Tally {
    long certified = 0, refuted = 0, uncovered = 0, fallen = 0;

    Verdict verdict(std::size_t strays) const {
        const std::string claims = show(certified + refuted + uncovered + fallen) + " claims";
        if (fallen == 0 && strays == 0) {
            return {Outcome::holds, show(certified) + " certified, " + show(refuted) +
                                        " refuted and " + show(uncovered) +
                                        " without a certificate, of " + claims + "."};
        }
        std::string reason = fallen > 0 ? show(fallen) + " of " + claims + " not established" : "";
        if (fallen > 0 && strays > 0) reason += ", and ";
        if (strays > 0) reason += show(strays) + " file(s) in only one of the index and the folder";
        return {Outcome::does_not_hold, reason};
    }
};

ClaimLine check_claim(const Claim& claim, const Folder& folder, const KnownIds& known,
                      Budget& budget, Tally& tally) {
    const auto fallen = [&](const Standing& standing) {
        ++tally.fallen;
        return line_of(claim, "not established", standing.words);
    };
    if (known.contains(printable(claim.id))) {
        return fallen(not_established("another index of this run has this id"));
    }
    if (!claim.settled) {
        ++tally.uncovered;
        return line_of(claim, "no certificate", uncovered_words(claim));
    }
    const Standing standing = judge(*claim.settled, claim.printed, folder, budget);
    if (!standing.stands) return fallen(standing);
    ++(claim.settled->is_certified ? tally.certified : tally.refuted);
    return line_of(claim, claim.settled->is_certified ? "certified" : "refuted", standing.words);
}

IndexReport check_claims(const Index& index, const Folder& folder, const KnownIds& known,
                         Budget& budget) {
    IndexReport report{};
    Tally tally;
    for (const Claim& claim : index.claims) {
        try {
            report.claims.push_back(check_claim(claim, folder, known, budget, tally));
        } catch (const Fault& fault) {
            report.verdict = {fault.outcome, "claim " + quote(claim.id) + ": " + fault.what()};
            return report;
        }
    }
    report.strays = strays_of(index, folder);
    report.verdict = tally.verdict(report.strays.size());
    if (index.names_sources && report.verdict.outcome == Outcome::holds) {
        report.verdict.message +=
            " To check its source files, give its SHA256 lines to sha256sum -c in the manuscript's "
            "folder.";
    }
    return report;
}

}  // namespace

bool starts_as_index(std::string_view text) {
    try {
        const Line first = Lines(text).next();
        return !first.words.empty() && first.words[0] == "fractile-index";
    } catch (const Fault&) {
        return false;  // A word is past the limit, so the file fails as a certificate too.
    }
}

IndexReport check_index(std::string_view text, const Folder& folder, std::uint64_t work_limit,
                        const KnownIds& known) {
    if (text.size() > kMaxFileBytes) {
        return {{}, {}, {Outcome::cannot_be_checked, std::string(kFileTooLarge)}};
    }
    Reader in(text, kIndexLines);
    Budget budget(work_limit);
    try {
        return check_claims(read_index(in), folder, known, budget);
    } catch (const Fault& fault) {
        return {{}, {}, {fault.outcome, in.place() + fault.what()}};
    }
}

}  // namespace fractile::checker
