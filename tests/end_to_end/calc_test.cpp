#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "end_to_end/project.h"
#include "protocol/descriptor.h"

namespace pasqal::end_to_end {
namespace {

using Calc = Project;

TEST_F(Calc, BytecodeRunsUnderAnyNameAndFailsAtItsSourcePosition) {
  write("a.calc", "int n;\nout 1;\nout 6 / n;\n");
  for (const std::string name : {"b.pbc", "program"}) {
    ASSERT_EQ(pasqal({"build", "a.calc", "-o", name}).exit, 0);
    EXPECT_EQ(pasqal({"run", "--format", "short", name}),
              (Result{3, "1\n", name + ":3:7: error: division by zero\n"}));
  }
}

TEST_F(Calc, AFileThatIsNotOurBytecodeIsNeitherReplacedNorRun) {
  const std::string theirs = "\xAC\xED serialised";
  write("a.calc", "out 1;");
  write("a.pbc", theirs);
  const Result built = pasqal({"build", "a.calc"});
  EXPECT_EQ(built.exit, 2);
  EXPECT_THAT(built.err, HasSubstr("--force"));
  EXPECT_EQ(read("a.pbc"), theirs);
  const Result ran = pasqal({"run", "a.pbc"});
  EXPECT_EQ(ran.exit, 1);
  EXPECT_THAT(ran.err, HasSubstr("pbc-foreign"));
}

TEST_F(Calc, ATraceLeavesAFileOfInputToTheProgram) {
  write("a.calc", "int n; out (in n);");
  const Result result = pasqal({"run", "--trace", "a.calc"}, "7\n");
  EXPECT_EQ(result.out, "7\n");
  EXPECT_THAT(result.err, HasSubstr("stack: [7]\nmemory: [0: 7]\n2: imprime()\n"));
}

// Only a trace that takes one line before each step leaves the second for `in`.
TEST_F(Calc, ATraceTakesALineFromATerminalAtEachStep) {
  write("a.calc", "int n; out (in n);");
  const protocol::Descriptor keyboard(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC));
  ASSERT_TRUE(keyboard && grantpt(keyboard.get()) == 0 && unlockpt(keyboard.get()) == 0);
  const protocol::Descriptor terminal(open(ptsname(keyboard.get()), O_RDWR | O_NOCTTY | O_CLOEXEC));
  ASSERT_TRUE(protocol::write_all(keyboard.get(), "1\n2\n\n\n\n"));
  const Result result =
      run({kClient, "run", "--trace", "a.calc"}, [&] { dup2(terminal.get(), STDIN_FILENO); });
  EXPECT_EQ(result.exit, 0);
  EXPECT_EQ(result.out, "2\n");
}

}  // namespace
}  // namespace pasqal::end_to_end
