# CPack runs this on the files that it is about to pack: it makes the changes that Debian asks for.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)

file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9 --no-name ${pages} COMMAND_ERROR_IS_FATAL ANY)
file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
file(WRITE ${share}/lintian/overrides/pasqal
     "# Loading the shared C++ library would take longer than a whole rebuild in the daemon.\n"
     "pasqal: statically-linked-binary [usr/bin/pasqal]\n")
