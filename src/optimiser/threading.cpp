#include <utility>

#include "optimiser/condition.h"
#include "optimiser/passes.h"

namespace pasqal::optimiser {
namespace {

using ir::Opcode;

class Threader {
 public:
  explicit Threader(Body& body) : steps_(body.steps), labels_(body.label_count) {}

  void run() {
    retarget();
    drop_needless_steps();
    std::erase_if(steps_, [&](const Step& step) {
      return step.opcode == Opcode::Label && label_of(step).jumps == 0;
    });
  }

 private:
  struct Target {
    const Step* leads_to = nullptr;  // The first step after it that is no label.
    std::int32_t jumps = 0;
    std::size_t run = 0;  // Tells apart the runs of neighbouring labels.
  };

  Target& label_of(const Step& step) { return labels_[step.result.value]; }

  // Backwards, so that a jump that a label leads to already has its final target.
  void retarget() {
    const Step* next = nullptr;
    for (std::size_t index = steps_.size(); index-- > 0;) {
      Step& step = steps_[index];
      if (step.opcode == Opcode::Label) {
        label_of(step).leads_to = next;
        continue;
      }
      const Step* following = std::exchange(next, &step);
      if (!is_jump(step)) {
        continue;
      }
      const Step* landing = label_of(step).leads_to;
      if (landing != nullptr && landing->opcode == Opcode::Jump) {
        step.result = landing->result;
      } else if (landing != nullptr && landing->opcode == Opcode::Return &&
                 step.opcode == Opcode::Jump && landing != following) {
        step = *landing;
        continue;
      }
      ++label_of(step).jumps;
    }
  }

  void drop_needless_steps() {
    for (std::size_t index = 0; index < steps_.size();) {
      if (steps_[index].opcode == Opcode::Label) {
        index = keep_labels(index);
      } else if (kept_ == 0 || falls_through(steps_[kept_ - 1])) {
        steps_[kept_++] = steps_[index++];
      } else {
        forget(steps_[index++]);
      }
    }
    steps_.resize(kept_);
  }

  // Takes the run of labels that starts at `first`, and returns its end.
  std::size_t keep_labels(std::size_t first) {
    std::size_t end = first;
    for (; end < steps_.size() && steps_[end].opcode == Opcode::Label; ++end) {
      label_of(steps_[end]).run = first + 1;
    }
    const auto lands_here = [&](std::size_t back) {
      return kept_ >= back && is_jump(steps_[kept_ - back]) &&
             label_of(steps_[kept_ - back]).run == first + 1;
    };
    while (lands_here(1)) {
      forget(steps_[--kept_]);
    }
    // A branch over a jump becomes the opposite branch.
    if (lands_here(2) && is_branch(steps_[kept_ - 2]) && steps_[kept_ - 1].opcode == Opcode::Jump) {
      Step& branch = steps_[kept_ - 2];
      forget(branch);
      set_branch(branch, condition_of(branch)->negated());
      branch.result = steps_[--kept_].result;
    }
    for (std::size_t index = first; index < end; ++index) {
      if (label_of(steps_[index]).jumps > 0) {
        steps_[kept_++] = steps_[index];
      }
    }
    return end;
  }

  void forget(const Step& step) {
    if (is_jump(step)) {
      --label_of(step).jumps;
    }
  }

  std::vector<Step>& steps_;
  std::vector<Target> labels_;
  std::size_t kept_ = 0;
};

}  // namespace

void thread_jumps(Body& body) {
  Threader(body).run();
}

}  // namespace pasqal::optimiser
