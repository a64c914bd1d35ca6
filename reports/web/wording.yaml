# The page's own words. Names of facts, clauses and verdicts come from the rules and the engine.

# Frame
menu: {ja: メニュー, en: Menu}
home: {ja: 案件, en: Cases}
quick: {ja: 単体検定, en: Quick check}
clauses: {ja: 条項集, en: Clause book}
results: {ja: "全項目", en: "All items"}
views: {ja: "検定比図", en: "Drawings"}
inputs: {ja: 入力ファイル, en: Inputs}
facts: {ja: "値の入力", en: "Enter facts"}
decisions: {ja: 審査記録, en: Decisions}
compare: {ja: 前回との比較, en: Compare}
downloads: {ja: 出力, en: Downloads}
not_certified: {ja: 大臣認定プログラムではありません。判断は審査者が行ってください。, en: Not a minister-certified program. The judgement is the reviewer's.}
no_route: {ja: ルート未指定, en: No route given}
comma: {ja: 、, en: ", "}
previous: {ja: 前へ, en: Previous}
next: {ja: 次へ, en: Next}
working: {ja: 計算しています…, en: Working…}
working_help: {ja: 終わると自動で表示します。このタブを閉じても、入力したものは失われません。, en: The page appears by itself when this is done. Closing the tab loses nothing.}
manual: {ja: 手引き, en: Manual (Japanese)}
quit: {ja: 終了, en: Quit}
stopped: {ja: tekihan を終了しました。入力と判断は保存されています。このタブは閉じてかまいません。, en: "tekihan has stopped, and your work is saved. You can close this tab."}
cancel: {ja: 中止, en: Cancel}
cancelled: {ja: 計算を中止しました。ファイルはそのまま残っています。, en: The work was cancelled. The files are as they were.}
round: {ja: "第{number}回", en: "Submission {number}"}
state: {ja: 状況, en: State}
add: {ja: 追加, en: Add}
save: {ja: 保存, en: Save}

# Errors
error: {ja: エラー, en: Error}
error_403: {ja: この要求は受け付けられません。tekihan serve が表示したアドレスから開いてください。, en: This request is refused. Open the address that tekihan serve printed.}
error_404: {ja: このページはありません。入力や作業フォルダーが変わった可能性があります。, en: There is no such page. The inputs or the work folder may have changed.}
error_413: {ja: "一度に送れるのは {limit} MB までです。ファイルを分けて追加してください。", en: "At most {limit} MB can be sent at once. Add the files separately."}
error_other: {ja: この操作は完了できませんでした。, en: This could not be done.}
server_stopped: {ja: tekihan が終了しています。起動し直してから、このページを再読み込みしてください。保存済みの内容は残っています。, en: "tekihan has stopped. Start it again, then reload this page. What was saved is still there."}

# Cases
new_case: {ja: 新しい案件, en: New case}
new_case_help: {ja: "構造計算書か構造モデル、またはその両方を入れてください。Excel の表も添えられます。この PC の外には送られません。", en: "Give the calculation book, the model, or both, with any tables. No file leaves this computer."}
drop_files: {ja: ここにファイルをドロップ、またはクリックして選択, en: "Drop files here, or click to choose"}
formats: {ja: "SS7 の計算書（.pdf）、ST-Bridge（.stb）、Excel、CSV、YAML", en: "An SS7 book (.pdf), ST-Bridge (.stb), Excel, CSV, YAML"}
no_files: {ja: ファイルを選んでください。, en: Choose a file.}
case_title: {ja: 案件名, en: Case}
optional: {ja: 省略するとファイル名, en: "The file's name, if left blank"}
as_files_say: {ja: ファイルの記載による, en: As the files say}
usual_edition: {ja: 自動（記載がなければ現行）, en: "Automatic (current, unless stated)"}
check: {ja: 検定する, en: Check}
open_demo: {ja: "見本を開く（モデル）", en: "Open the demo model"}
open_recalculation: {ja: 見本を開く（再計算）, en: Open the demo recalculation}
recalculation_title: {ja: 見本の再計算, en: Demo recalculation}
open_book: {ja: 見本を開く（計算書）, en: Open the demo book}
book_title: {ja: 見本の計算書, en: Demo book}
demo_title: {ja: 見本, en: Demo}
saved_cases: {ja: 保存されている案件, en: Saved cases}
no_cases: {ja: まだありません。, en: None yet.}
changed: {ja: 更新日時, en: Changed}
work_folder: {ja: 作業フォルダー, en: Work folder}
work_folder_help: {ja: 入力と判断は、その都度このフォルダーに保存されます。タブを閉じても、続きから再開できます。, en: "Inputs and decisions are saved here as you go. Close the tab at any time, and carry on later."}
change: {ja: 変更, en: Change}
folder_relative: {ja: フォルダーは「C:\審査」のような完全なパスで指定してください。, en: 'Give the full path of the folder, such as C:\Reviews.'}

# Questions
questions: {ja: 確認事項, en: Questions}
questions_help: {ja: ファイルから読み取れなかった事項です。多くの項目が決まる順に並べています。分かるものだけ答えてください。, en: "The files do not say these. Those that settle most come first; answer what you can."}
no_questions: {ja: 確認が必要な事項はありません。, en: Nothing needs to be asked.}
settles: {ja: "{count} 項目に関係", en: "bears on {count}"}
may_fail: {ja: "答えにより {count} 件が不適合", en: "{count} may fail"}
for_lacking: {ja: "記載のない{kind} {count} 件すべての", en: "For each {kind} that lacks it ({count}):"}
more_questions: {ja: "そのほかの確認事項（{count} 件）", en: "More questions ({count})"}
answered: {ja: "回答済みの事項（{count} 件）", en: "Answered ({count})"}
withdraw_answer: {ja: 回答を取り消す, en: withdraw the answer}
answer_and_go: {ja: 保存して進む, en: Save and go on}
skip_questions: {ja: 答えずに所見へ, en: To the findings without answering}
loads: {ja: 再計算に使う荷重, en: Loads for the recalculation}
loads_help: {ja: 計算書の床荷重表と荷重条件から写してください。積載荷重は、用途を選ぶか、三つの数値を入れます。これで建物全体の応力を求め直します。, en: "Copy these from the designer's table of loads. For live load, choose a use or give the three figures. Every force is then worked out afresh."}
slab_mark: {ja: 床符号, en: Slab}
see_layout: {ja: 表の読み方, en: How it is read}
confirm_layout: {ja: "{name} の読み方を確かめる", en: "Confirm how {name} is read"}
layout_of: {ja: "{name} の読み方", en: "How {name} is read"}
layout_help: {ja: 各列の意味、位置、単位です。違っていれば直してください。, en: "What each column means, where along the member, and its unit. Correct what is wrong."}
layout_saved: {ja: "{name} の読み方を保存しました。", en: "Saved how {name} is read."}
meaning_unknown: {ja: 不明, en: unknown}
position: {ja: 位置, en: Position}
unit: {ja: 単位, en: Unit}
read_so: {ja: この読み方で検定する, en: Read it so}

# Findings
findings: {ja: 所見, en: Findings}
finding: {ja: 所見（原因ごと、重いものから）, en: "Finding (one for each cause, worst first)"}
findings_summary: {ja: "所見は {findings} 件です。ほかに {passed} 項目が適合しています。", en: "Findings: {findings}. Items that passed: {passed}."}
no_findings: {ja: 所見はありません。, en: There are no findings.}
begin_findings: {ja: 上から順に見る, en: Go through them}
to_queries: {ja: 指摘と回答へ, en: To the queries}
still_lacking: {ja: "情報が足りず、判定していない項目が {count} 件あります。", en: "Items not decided for lack of facts: {count}."}
answer_questions: {ja: "確認事項 {count} 件に答える", en: "Answer the questions ({count})"}
lacking_by_cause: {ja: "情報不足の内訳（{count} 件）", en: "What is lacking ({count})"}
cause_reviewer: {ja: 審査者の指摘, en: Contested}
cause_question: {ja: 確認事項, en: Question}
cause_document: {ja: 図書の疑義, en: In the papers}
cause_claim: {ja: 計算書と相違, en: Differs}
finding_gone: {ja: 入力が変わり、その所見はなくなりました。, en: "The inputs have changed, and that finding is gone."}
reason_optional: {ja: 理由（了承のときは必須）, en: Reason (needed to accept)}
reason_wanted: {ja: 了承するときは理由を書いてください。, en: Give a reason to accept.}
decides_all: {ja: "この所見の {count} 件すべてに記録し、次へ進みます。", en: "Recorded for all {count} of this finding; the next one follows."}
decide_one: {ja: この 1 件だけ判断する, en: Decide on this one alone}
in_the_book: {ja: 計算書のページ, en: The book's page}
book_page: {ja: "計算書の {page} ページ目", en: "Page {page} of the book"}
remark_rules: {ja: この案件の規定は起動中のものと異なります, en: This case's rules differ from the server's}
remark_preferred: {ja: "ファイルより優先している入力 {count} 件", en: "Typed entries preferred to the files: {count}"}
remark_not_covered: {ja: "tekihan が検定しない事項 {count} 件", en: "Matters that tekihan does not check: {count}"}
remark_checklist: {ja: 検定した事項と、していない事項, en: What is and is not checked}

# Queries
queries: {ja: 指摘と回答, en: Queries}
query: {ja: 指摘事項, en: Query}
queries_help: {ja: 指摘事項書か回答用シートを受け取ると、送付済みとして番号が固定されます。, en: "Once you take the letter or the reply sheet, the queries count as sent and keep their numbers."}
no_queries: {ja: 指摘事項はありません。, en: There are no queries.}
no_longer_found: {ja: 今回の検定では該当なし, en: No longer found}
still_fails: {ja: 不適合のまま, en: Still fails}
reply: {ja: 回答, en: Reply}
type_reply: {ja: 回答を手で入力, en: Type a reply}
make_withdrawn: {ja: 取り下げる, en: Withdraw}
make_closed: {ja: 完了にする, en: Close}
make_sent: {ja: 再質疑, en: Ask again}
make_draft: {ja: 戻す, en: Restore}
own_query: {ja: 自分の指摘を加える, en: Add a query of your own}
query_title: {ja: 件名, en: Subject}
query_request: {ja: 内容, en: Request}
query_added: {ja: "指摘 No.{number} を加えました。", en: "Added query {number}."}
drop_replies: {ja: 記入済みの回答用シートや、再提出のファイルをドロップ, en: "Drop the filled reply sheet, or a resubmission"}
replies_taken: {ja: "{name} から、新しい回答を {count} 件読み込みました。", en: "New replies in {name}: {count}."}
replies_strange: {ja: "{name} の No.{numbers} は、この案件の同じ番号の指摘と文面が違うため、読み込んでいません。別の案件のシートでないか確かめてください。", en: "Not loaded from {name}: no. {numbers}, whose words are not those of this case's query. Is it another case's sheet?"}
letter_head: {ja: 指摘事項書の頭書, en: The letter's head}
letter_addressee: {ja: 宛先, en: Addressee}
letter_receipt_number: {ja: 受付番号, en: Receipt number}
letter_examiner: {ja: 審査担当者, en: Examiner}
letter_issuer: {ja: 発信者（機関名）, en: Issuing body}
letter_contact: {ja: 連絡先, en: Contact}
letter_date: {ja: 日付（空欄なら受け取った日）, en: "Date (today, if blank)"}
letter_reply_by: {ja: 回答期限, en: Reply by}
letter_saved: {ja: 頭書を保存しました。, en: Saved the letter's head.}
letter.pdf: {ja: 指摘事項書（PDF）, en: Query letter (PDF)}
letter.pdf help: {ja: 設計者にそのまま送れる書面。宛先などは「指摘と回答」で入力します。, en: "To send as it is. Its head is filled in under Queries."}

# The official's list
checklist: {ja: 審査項目, en: Checklist}
checklist_help: {ja: 審査すべき事項の一覧です。「審査者が判断」の事項は tekihan では検定しません。「質疑」とした事項は指摘事項に加わります。, en: "All that an official examines. tekihan does not check those marked for your judgement. One that you query joins the letter."}
item_failed: {ja: 不適合あり, en: Failed}
item_open: {ja: 未確定, en: Open}
item_checked: {ja: 検定済み, en: Checked}
item_not_applicable: {ja: 対象外, en: Not applicable}
item_judgement: {ja: 審査者が判断, en: Your judgement}
note: {ja: 所見・メモ, en: Note}
judged: {ja: "{count} 件を記録しました。", en: "Recorded: {count}."}

# Results
verdict: {ja: 判定, en: Verdict}
attention: {ja: 要対応, en: Needs attention}
all: {ja: すべて, en: All}
contested: {ja: 審査者の指摘, en: Contested}
accepted: {ja: 了承済み, en: Accepted}
excluded: {ja: 除外, en: Excluded}
search_results: {ja: 符号・階・条項で絞り込み, en: "Filter by mark, storey, clause"}
all_clauses: {ja: すべての条項, en: All clauses}
clause: {ja: 条項, en: Clause}
storey: {ja: 階, en: Storey}
subject: {ja: 対象, en: Subject}
section: {ja: 断面, en: Section}
count: {ja: 件数, en: Items}
worst_ratio: {ja: 最大検定比, en: Worst ratio}
nothing_matches: {ja: 該当するものはありません。, en: Nothing matches.}
remark_route: {ja: 耐震計算ルートを選ぶ, en: Choose the design route}
remark_missing: {ja: 不足している情報を入力する, en: Fill in the missing facts}
remark_warnings: {ja: "入力についての注意 {count} 件", en: "Warnings on the inputs: {count}"}
remark_skipped: {ja: "検定しない部材 {count} 件", en: "Members not checked: {count}"}
remark_lapsed: {ja: "失効した判断 {count} 件", en: "Lapsed decisions: {count}"}
remark_claims: {ja: "計算書の値との相違 {count} 件", en: "Figures that differ from the book: {count}"}
views_help: {ja: 部材をクリックすると、最も厳しい項目の計算を開きます。, en: Click a member for the calculation of its gravest item.}
no_views: {ja: 検定比図には ST-Bridge のモデルが必要です。, en: Plans and elevations need an ST-Bridge model.}
claims: {ja: 計算書の値との照合, en: The calculation book's figures}
claim_status: {ja: 照合, en: Finding}
figure: {ja: 項目, en: Figure}
claimed: {ja: 計算書, en: Book}
ours: {ja: こちらの計算, en: Ours}
enter_facts: {ja: 値を入力, en: Enter facts}
read_clause: {ja: 条項を読む, en: Read the clause}
same_mark: {ja: 同じ階・符号の部材, en: Same mark and storey}
other_clauses: {ja: この対象の全条項, en: All its clauses}

# Inputs
files: {ja: ファイル, en: Files}
file: {ja: ファイル, en: File}
place: {ja: 場所, en: Place}
what_to_mend: {ja: 内容, en: Message}
problems: {ja: "入力に問題が {count} 件あるため、検定できません", en: "The inputs cannot be checked. Problems: {count}"}
problems_help: {ja: 「直す」でその場で修正するか、手元で直したファイルを下の枠に入れ直してください。案件フォルダーの中のファイルを直接直したときは「再検定」を押します。, en: "Mend a text file here, or drop a mended file below. If you mend a file in the case's folder itself, press Check again."}
set_aside: {ja: "読めない値が {count} 件あります。その値を使う項目は未確定のままです。場所を見て直す", en: "Values that cannot be used: {count}. What rests on them stays open. See where, and mend"}
set_aside_title: {ja: "読めない値が {count} 件あります", en: "Values that cannot be used: {count}"}
set_aside_help: {ja: ほかの値で検定を続けています。「直す」でその場で修正するか、手元で直したファイルを下の枠に入れ直してください。, en: "The check went on with the other values. Mend a text file here, or drop a mended file below."}
check_again: {ja: 再検定, en: Check again}
mend: {ja: 直す, en: Mend}
edit: {ja: 編集, en: Edit}
replace: {ja: 差し替え, en: Replace}
remove: {ja: 外す, en: Remove}
drop_more: {ja: 追加・再提出のファイルをドロップ、またはクリックして選択, en: "Drop more or resubmitted files here, or click to choose"}
replace_help: {ja: "いまあるファイルの新しい版と思われるときは、差し替えるかどうかを尋ねます。差し替える前、外す前の一式は履歴に残ります。", en: "You are asked before a file replaces another. The earlier set is kept in the history."}
replaced: {ja: "{names} を差し替えました。前の一式は「前回との比較」で比べられます。", en: "Replaced {names}. The earlier set is under Compare."}
removed: {ja: "{name} を外しました。外す前の一式は履歴に残っています。", en: "Removed {name}. The earlier set is in the history."}
settings: {ja: ルートと基準の版, en: Route and edition}
save_and_check: {ja: 保存して再検定, en: Save and check}
case_folder: {ja: 案件フォルダー, en: The case's folder}
command_help: {ja: このフォルダーで次のコマンドを実行しても、同じ結果になります。, en: "Run in that folder, this command gives the same result."}
edit_help: {ja: 編集するのは案件フォルダーの中の写しです。編集前の一式は履歴に残ります。, en: You are editing the copy in the case's folder. The earlier set is kept in the history.}
changed_meanwhile: {ja: 編集中に、同じ内容がほかで変更されました。まだ保存していません。もう一度保存すると、下の内容で上書きします。, en: "This was changed elsewhere meanwhile, so nothing was saved. Saving again replaces it with what is below."}
typed.yaml: {ja: 画面で入力した値, en: Facts typed into forms}
overrides.yaml: {ja: 画面で入力し、ファイルより優先する値, en: Typed facts that are preferred to the files}
preferred: {ja: ファイルより優先, en: Preferred to the files}
held_already: {ja: "{names} と同じ内容のファイルがすでにあります。", en: "The case holds {names} already."}
arrivals: {ja: 届いたファイルの扱い, en: "What are these files?"}
arrivals_help: {ja: まだ検定には使っていません。差し替える前の一式は履歴に残ります。, en: They are not used yet. The earlier set is kept in the history.}
files_waiting: {ja: 扱いの決まっていないファイルがあります。この検定には含まれていません。, en: "Some files await your answer, and are not part of this check."}
put_beside: {ja: いまのファイルに追加する, en: Add it to the others}
put_instead: {ja: "{name} と差し替える", en: "Replace {name}"}
discard: {ja: 使わない, en: Do not use it}
as_next_round: {ja: "第{number}回として受け付ける", en: "Take as submission {number}"}
as_same_round: {ja: "第{number}回のまま反映する", en: "Stay in submission {number}"}
replace_once: {ja: 一つのファイルを二つで差し替えることはできません。選び直してください。, en: Two files cannot replace the same one. Choose again.}
overrides_stand: {ja: 画面で入力してファイルより優先させた値が残っています。新しいファイルの値を使うなら、「入力ファイル」で外してください。, en: "Typed values are still preferred to the files. To use the new files' values, remove them under Inputs."}
rules: {ja: この案件の規定, en: This case's rules}
rules_help: {ja: 案件は規定の写しを持ち、tekihan を更新しても、別の設定で起動しても、同じ規定で検定します。, en: "A case has its own copy of the rules, and keeps to it however tekihan is started or upgraded."}
rules_same: {ja: いま起動している tekihan の規定と同じです。, en: They are those that the server runs with.}
rules_differ: {ja: いま起動している tekihan の規定とは異なります。そちらに移すと、下のように変わります。, en: The server runs with other rules. Moving to them changes what is listed below.}
move_rules: {ja: 起動中の規定に移す, en: Move to the server's rules}
rules_moved: {ja: 起動中の規定に移しました。前の規定の写しは案件フォルダーに残っています。, en: Moved to the server's rules. The earlier copy stays in the case's folder.}
rules_pinned: {ja: この案件には規定の記録がなかったため、いま起動している規定に固定しました。以前に追加のルールを使っていたなら、それを指定して起動し、「入力ファイル」の「この案件の規定」で移してください。, en: "This case had no record of its rules, and is now tied to the server's. If it used a pack, start with that pack and move to it under Inputs."}

# Facts
facts_help: {ja: 符号ごとにまとめて入力できます。量が多いときは Excel の入力シートが便利です。, en: "Enter facts for a whole mark at once. For many, the workbook is quicker."}
get_workbook: {ja: 入力シートをダウンロード, en: Download the workbook}
return_workbook: {ja: 記入済みシートを読み込む, en: Load a filled workbook}
wanted: {ja: 必要な値, en: Facts wanted}
enter: {ja: 入力する, en: Enter}
wants_missing: {ja: 必要, en: needed}
wants_review: {ja: あれば確定, en: would settle}
applies_to: {ja: "{count} 部材に適用", en: "(members: {count})"}
scope_storey: {ja: "{storey} のこの符号", en: "This mark on {storey}"}
scope_mark: {ja: 全階のこの符号, en: On every storey}
scope_one: {ja: "{place} のみ", en: "Only {place}"}
given_fields: {ja: 入力済みの値を変える, en: Change a fact that is given}
more_fields: {ja: その他の項目, en: Other facts}
building_fields: {ja: 建物全体の項目, en: Facts of the building}
blank_is_unknown: {ja: 空欄は「不明」です。数値には 9 m のように単位も書けます。, en: "A blank is unknown. A number may carry its unit: 9 m."}
now: {ja: 現在の値, en: Now}
start: {ja: 始端, en: start}
middle: {ja: 中央, en: mid}
end: {ja: 終端, en: end}
direction: {ja: "加力方向 {number}", en: "Direction {number}"}
is_true: {ja: はい, en: "yes"}
is_false: {ja: いいえ, en: "no"}
none: {ja: なし, en: none}
add_row: {ja: 行を追加, en: Add a row}
not_saved: {ja: まだ保存していません。次の点を直してください。, en: Not saved yet. Mend the following.}
facts_saved: {ja: "保存して再検定しました。建物全体で、不適合 {fail} 件、要判断 {review} 件、情報不足 {missing} 件です。", en: "Saved and checked. In the whole building: fail {fail}, review {review}, missing {missing}."}
outranked: {ja: "{name}は {file} の指定が優先されるため、この入力では検定が変わりません。", en: "{name}: what {file} states is preferred, so this would have no effect."}
not_used: {ja: "{name}は、ほかの入力との関係で使われません。", en: "{name} would not be used, given the other inputs."}
prefer: {ja: ファイルの値より、この入力を優先する（再提出のファイルにも優先し続けます）, en: "Prefer this to the files, resubmitted ones too"}
additions: {ja: 対象の追加と除外, en: Add or exclude}
new_subject: {ja: 対象を追加する, en: Add a subject}
new_subject_help: {ja: ファイルにない部材、接合部、階などを加えます。続く画面で値を入力します。, en: "A member, connection or storey that no file has. Its form follows."}
kind: {ja: 種別, en: Kind}
mark: {ja: 符号, en: Mark}
subject_name: {ja: 名前（2F、BP1 など）, en: "Name, such as 2F or BP1"}
name_taken: {ja: "「{name}」はすでにあります。別の名前にしてください。", en: "There is a '{name}' already. Choose another name."}
exclusion: {ja: 未確定の項目を除外する, en: Exclude open items}
exclusion_help: {ja: 別に確かめる項目を、理由を付けて集計から外します。報告書には除外したことが残ります。不適合は除外できません。, en: "Leave out what is examined elsewhere. The report says so, with your reason. A failure is never excluded."}
exclude: {ja: 除外する, en: Exclude}
verdicts_now: {ja: 現在の判定（最も厳しい部材）, en: Verdicts now (worst member)}

# Quick check
quick_help: {ja: モデルなしで、部材を一本だけ検定します。, en: "Checks one member, with no model."}
quick_empty: {ja: 分かっている値を入れて「検定する」を押してください。足りない値は結果に示します。, en: Enter what you know and press Check. The result names whatever else is needed.}
quick_saved: {ja: "保存先:", en: "Saved in"}
mend_fields: {ja: 赤枠の入力を直してください。, en: Mend the fields marked in red.}
clear: {ja: 消去, en: Clear}
clear_confirm: {ja: 入力した値をすべて消去します。よろしいですか。, en: "Clear everything in this form?"}
layouts: {ja: 横補剛の最少配置（参考）, en: Fewest lateral braces}
layout: {ja: "{count} 箇所。始端から {positions} mm", en: "Braces: {count}, at {positions} mm from the start"}
no_brace: {ja: 横補剛は不要です。, en: No brace is needed.}

# Decisions
decision: {ja: 審査者の判断, en: Decision}
reason: {ja: 理由, en: Reason}
reviewer: {ja: 審査者, en: Reviewer}
date: {ja: 日付, en: Date}
verdict_then: {ja: 当時の判定, en: Verdict then}
record: {ja: 記録する, en: Record}
whole_mark: {ja: "同じ階・符号で判定も同じ {count} 部材すべて", en: "All {count} of this mark and storey with this verdict"}
decide_on_whole: {ja: "判断は「{title}」に対して記録します。", en: "Decide on the whole: {title}"}
decided: {ja: "「{choice}」を {count} 件記録しました。", en: "Recorded: {choice} ({count})."}
decided_on_old: {ja: このページを開いた後に入力が変わりました。いま表示している計算を確かめてから、もう一度記録してください。, en: "The inputs changed after you opened this page. Read the calculation as it is now, then record again."}
acceptance_settles_review: {ja: 了承で確定するのは「要判断」の項目だけです。不適合・情報不足・計算不能の項目は、集計に残ります。, en: "Acceptance settles only items for review. A failure, a missing fact or an error still counts."}
decisions_help: {ja: "判断は「所見」か「全項目」で記録します。その項目の入力値や規定が変わると、判断は失効します。", en: "Record decisions under Findings or All items. One lapses when the item's facts or rule change."}
no_decisions: {ja: まだ記録はありません。, en: No decisions yet.}
get_review: {ja: 審査記録をダウンロード, en: Download the review file}
take_over: {ja: 審査記録を読み込む, en: Load a review file}
taken_over: {ja: "判断を {count} 件読み込みました。", en: "Decisions loaded: {count}."}

# Downloads
download: {ja: ダウンロード, en: Download}
making: {ja: 作成中…, en: Preparing…}
ready: {ja: 作成済み, en: Ready}
not_yet: {ja: 記録なし, en: None yet}
unfinished: {ja: 審査の途中です。いまの状態でも出力できます。, en: The review is not finished. You can still take the files as it stands.}
undecided: {ja: "判断していない所見 {count} 件", en: "Findings with no decision: {count}"}
unanswered: {ja: "回答待ち {count} 件", en: "Awaiting a reply: {count}"}
unasked: {ja: "指摘事項書に載せていない所見 {count} 件", en: "Findings left out of the letter: {count}"}
unasked_but_over: {ja: "制限値を超えるのに載せていない所見が {count} 件あります。送る前に、値を入力するか質疑としてください。", en: "Over their limits but left out: {count}. Before sending, give their facts or query them."}
unasked_over: {ja: 今の値では制限値を超えます, en: Over its limit as it stands}
unasked_help: {ja: 審査者が図書で確かめられる所見は、開いて「質疑」としたときだけ載ります。, en: A finding that you can settle from the papers goes in only if you open it and query it.}
discard_case: {ja: この案件を一覧から外す, en: Take this case off the list}
discard_case_confirm: {ja: 案件を作業フォルダーの discarded に移します。よろしいですか。, en: "Move this case into the work folder's 'discarded'?"}
case_discarded: {ja: "案件を {path} に移しました。作業フォルダーに戻せば、また一覧に出ます。", en: "Moved the case to {path}. Move it back to see it again."}
downloads_help: {ja: 表示中の言語で作ります。作成中もほかのページを使えます。戻って押し直せば受け取れます。, en: Files come in the page's language. You can use other pages while one is prepared; come back and press again to get it.}
report.pdf: {ja: 検定報告書（PDF）, en: Report (PDF)}
report.pdf help: {ja: 保管・印刷用。入力、規定、審査記録を添付ファイルとして含みます。, en: "For the file and for print. The inputs, rules and decisions are attached."}
report-all.pdf: {ja: 検定報告書（PDF、全部材）, en: "Report (PDF, every member)"}
report-all.pdf help: {ja: 符号ごとの代表に代えて、すべての部材の断面算定表を載せます。1 頁に 3 部材ほどです。, en: "With a block for every member, about three to a page, in place of the worst of each mark."}
report.html: {ja: 検定報告書（HTML）, en: Report (HTML)}
report.html help: {ja: 画面で読むための一つのファイル。tekihan がなくても開けます。, en: "One file to read on screen, without tekihan."}
queries.xlsx: {ja: "回答用シート（Excel）", en: "Reply sheet (Excel)"}
queries.xlsx help: {ja: "指摘事項に回答欄を付けたもの。記入されたものは「指摘と回答」で読み込めます。", en: "The queries, with a column for the reply. Load it under Queries when it comes back."}
facts.xlsx: {ja: 入力シート（Excel）, en: Fill-in workbook (Excel)}
facts.xlsx help: {ja: "分かっている値を記入済みです。足りないセルだけに色が付きます。", en: "Filled with what is known. Only the cells that are lacking are coloured."}
results.xlsx: {ja: 検定結果の一覧（Excel）, en: All results (Excel)}
results.xlsx help: {ja: 対象と条項の組ごとに一行。, en: A row for each subject and clause.}
result.json: {ja: 検定結果（JSON）, en: Result (JSON)}
result.json help: {ja: ほかのプログラムとの連携や、後日の比較に使います。, en: "For other programs, and for comparing later."}
review.yaml: {ja: 審査記録（YAML）, en: Review file (YAML)}
review.yaml help: {ja: 記録した判断のすべて。ほかの審査者に引き継げます。, en: "Every decision, to hand to another reviewer."}

# Clause book
save_book: {ja: HTML で保存, en: Save as HTML}

# Comparison
compare_with: {ja: 比較の相手, en: Compare with}
group_history: {ja: この案件の履歴, en: This case's history}
group_result: {ja: 読み込んだ結果, en: Loaded results}
group_case: {ja: ほかの案件, en: Other cases}
until: {ja: "第{number}回（{date} まで）", en: "Submission {number}, until {date}"}
load_result: {ja: 以前の報告書（PDF）か結果（JSON）を読み込む, en: Load an earlier report (PDF) or result (JSON)}
get_comparison: {ja: 比較表をダウンロード, en: Download the comparison}
no_earlier: {ja: "再提出のファイルを「入力ファイル」に入れると、前回との違いをここに示します。", en: "Drop a resubmission under Inputs, and what it changed appears here."}
earlier_unusable: {ja: 比較の相手に次の問題があるため、比較できません。, en: "The earlier set cannot be checked, so there is nothing to compare."}
before: {ja: 変更前, en: Before}
after: {ja: 変更後, en: After}
and_more: {ja: "ほか {count} 件", en: "and {count} more"}
