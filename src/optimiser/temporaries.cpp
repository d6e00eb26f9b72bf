#include "optimiser/temporaries.h"

#include <algorithm>
#include <functional>
#include <queue>

#include "optimiser/flow.h"

namespace pasqal::optimiser {
namespace {

constexpr std::int32_t kNone = -1;

// The first and last steps at which a temporary holds a value.
struct Life {
  std::int32_t first = kNone;
  std::int32_t last = kNone;
};

template <typename AnyStep, typename Visitor>
void for_each_temporary(AnyStep& step, const Visitor& visit) {
  for_each_operand(step, [&](auto& operand, ir::Role) {
    if (operand.is(ir::Operand::Kind::Temporary)) {
      visit(operand.value);
    }
  });
}

std::vector<Life> find_lives(const Body& body) {
  const Flow flow(body);
  const bool structured = flow.is_structured(body);
  const auto end = static_cast<std::int32_t>(body.steps.size());
  std::vector<Life> lives(body.temporary_count);
  std::vector<Junction> open_loops;
  for (std::int32_t position = 0; position < end; ++position) {
    const Step& step = body.steps[position];
    while (!open_loops.empty() && open_loops.back().last_jump < position) {
      open_loops.pop_back();
    }
    if (step.opcode == ir::Opcode::Label && flow.at(step.result).heads_loop()) {
      open_loops.push_back(flow.at(step.result));
    }
    for_each_temporary(step, [&](std::int32_t temporary) {
      Life& life = lives[temporary];
      life.first = life.first == kNone ? position : life.first;
      // One that is carried into a loop is needed until that loop ends.
      const auto entered =
          std::ranges::upper_bound(open_loops, life.first, {}, &Junction::position);
      life.last = entered == open_loops.end() ? position : entered->last_jump;
      life.last = structured ? life.last : end;
    });
  }
  return lives;
}

TemporaryWords pack(const Body& body, const std::vector<Life>& lives) {
  using Lease = std::pair<std::int32_t, std::int32_t>;  // When it ends, and the word.
  std::priority_queue<Lease, std::vector<Lease>, std::greater<>> leases;
  TemporaryWords words{std::vector<std::int32_t>(lives.size(), kNone)};
  for (const Step& step : body.steps) {
    for_each_temporary(step, [&](std::int32_t temporary) {
      std::int32_t& word = words.word_of[temporary];
      if (word != kNone) {
        return;
      }
      if (!leases.empty() && leases.top().first <= lives[temporary].first) {
        word = leases.top().second;
        leases.pop();
      } else {
        word = words.count++;
      }
      leases.emplace(lives[temporary].last, word);
    });
  }
  return words;
}

}  // namespace

TemporaryWords pack_temporaries(const Body& body) {
  return pack(body, find_lives(body));
}

void reuse_temporaries(Body& body) {
  const std::vector<Life> lives = find_lives(body);
  const TemporaryWords words = pack(body, lives);
  std::vector<std::int32_t> calls_so_far;
  std::int32_t calls = 0;
  for (const Step& step : body.steps) {
    calls += step.opcode == ir::Opcode::Call ? 1 : 0;
    calls_so_far.push_back(calls);
  }
  calls_so_far.push_back(calls);
  // Those that outlive a call get names of their own, or they would keep the rest out of registers.
  for (Step& step : body.steps) {
    for_each_temporary(step, [&](std::int32_t& temporary) {
      const bool outlives_call =
          calls_so_far[lives[temporary].first] != calls_so_far[lives[temporary].last];
      temporary = (2 * words.word_of[temporary]) + (outlives_call ? 1 : 0);
    });
  }
  body.temporary_count = 2 * words.count;
}

}  // namespace pasqal::optimiser
