none: "This network's data has no fares."
free: "There is no ride to pay for."
unknown: "The fare is not known."
total: "Fare: {amount} ({kind})"
partial: "Fare: {amount} ({kind}), plus a part that is not known"
cashless: cashless
cash: cash
concession: concession
other: "The {kind} fare is {amount}."
part: "{origin} → {target} ({lines}): {price}"
not_known: not known
pass: "A {name} pass is cheaper: {price}, which saves {saves} before the price of the card."
no_pass: "A pass is no cheaper: {name} costs {price}, plus the card."
citizens_pass: "For Malaysians, {name} costs {price} and saves {saves}."
unofficial: "{operator} fares are unofficial figures of {year}."
cash_only: "{operator} fares are its cash fares of {year}: no newer or cashless ones are known."
walk_ends_fare: "A walk between two stations is taken to start a new fare. If it is inside the gates, you may pay less."
