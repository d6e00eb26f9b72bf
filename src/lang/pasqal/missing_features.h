#pragma once

#include "base/phrase.h"

// What Pascal has and PasQal lacks, where it is too rare to have a diagnostic of its own.
namespace pasqal::lang::pasqal {

struct MissingFeature {
  Message name;
  Message instead;
};

inline constexpr MissingFeature kUnits{
    {"units", "unidades"},
    {"a program is one file: remove the `uses` clause",
     "un programa es un solo fichero: quita la cláusula `uses`"}};

inline constexpr MissingFeature kLabels{{"labels", "etiquetas"},
                                        {"there is no `goto` either: use `if` and `repeat`",
                                         "tampoco hay `goto`: usa `if` y `repeat`"}};

inline constexpr MissingFeature kProgramParameters{
    {"program parameters", "parámetros de programa"},
    {"write `program name;`", "escribe `program nombre;`"}};

inline constexpr MissingFeature kConstParameters{
    {"`const` parameters", "parámetros `const`"},
    {"a parameter without `var` is a copy already", "un parámetro sin `var` ya es una copia"}};

inline constexpr MissingFeature kTypedConstants{
    {"typed constants", "constantes con tipo"},
    {"the value gives the type: write `limit = 10;`", "el valor da el tipo: escribe `tope = 10;`"}};

inline constexpr MissingFeature kInitialValues{
    {"initial values in declarations", "valores iniciales en las declaraciones"},
    {"assign the value after `begin`", "asigna el valor después de `begin`"}};

inline constexpr MissingFeature kSharedDefinitions{
    {"lists of names in `const` or `type`", "listas de nombres en `const` ni en `type`"},
    {"give each name its own definition", "da a cada nombre su propia definición"}};

inline constexpr MissingFeature kSubranges{{"subranges or enumerations", "subrangos ni enumerados"},
                                           {"use `integer`, with constants for the values",
                                            "usa `integer`, con constantes para los valores"}};

inline constexpr MissingFeature kStringVariables{
    {"string variables", "variables de cadena"},
    {"a text can only be printed: `write(\"text\");`",
     "un texto solo se puede imprimir: `write(\"texto\");`"}};

inline constexpr MissingFeature kSetsOfAType{
    {"sets of a whole type", "conjuntos de todo un tipo"},
    {"give two bounds, as in `set of 1..10`", "da dos límites, como en `set of 1..10`"}};

inline constexpr MissingFeature kInlineDeclarations{
    {"declarations among statements", "declaraciones entre las sentencias"},
    {"move it to the `var` section, before `begin`",
     "llévala a la sección `var`, antes de `begin`"}};

inline constexpr MissingFeature kEmptyStatement{
    {"empty statement", "sentencia vacía"},
    {"remove this `;`; a body that does nothing is `begin end;`",
     "quita este `;`; un cuerpo que no hace nada es `begin end;`"}};

inline constexpr MissingFeature kCompoundAssignment{
    {"`+=`, `-=`, `++` or `--`", "`+=`, `-=`, `++` ni `--`"},
    {"write `n := n + 1;` or `n := n - 1;`", "escribe `n := n + 1;` o `n := n - 1;`"}};

inline constexpr MissingFeature kFieldWidths{
    {"field widths in `write`", "anchos de campo en `write`"},
    {"print the blanks yourself: `write(\" \");`", "imprime tú los espacios: `write(\" \");`"}};

inline constexpr MissingFeature kBitOperators{
    {"`xor`, `shl` or `shr`", "`xor`, `shl` ni `shr`"},
    {"write `a <> b` for `a xor b`, and `n + n` for `n shl 1`",
     "escribe `a <> b` en vez de `a xor b`, y `n + n` en vez de `n shl 1`"}};

inline constexpr MissingFeature kReachedRecords{
    {"records inside records or behind pointers",
     "registros dentro de registros ni detrás de punteros"},
    {"only the name of a record variable can come before `.`",
     "antes de `.` solo puede ir el nombre de una variable registro"}};

}  // namespace pasqal::lang::pasqal
