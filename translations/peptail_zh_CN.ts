<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Language</name>
    <message>
        <source>English</source>
        <translatorcomment>The name of this language. This file is model-made: a language model wrote its translations, and no person has checked them.</translatorcomment>
        <translation>简体中文</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>the peptides within {:.0f} Da of {:.0f} Da do not fit in {:.3g} GB of memory; allow more memory, or search fewer peptides</source>
        <translation>{1:.0f} Da 附近 {0:.0f} Da 以内的肽段无法装入 {2:.3g} GB 内存；请提高内存上限或减少搜索的肽段</translation>
    </message>
    <message>
        <source>too many variable modifications</source>
        <translation>可变修饰过多</translation>
    </message>
    <message>
        <source>the peptide {} has more than the limit of {} modified forms; allow fewer variable modifications</source>
        <translation>肽段 {} 的修饰形式超过上限 {} 种；请减少可变修饰</translation>
    </message>
    <message>
        <source>these settings give more than {} million peptides to hold at once; allow fewer variable modifications, missed cleavages or lengths, or use a smaller database</source>
        <translation>按此设置需同时容纳的肽段超过 {} 百万条；请减少可变修饰、漏切位点或长度范围，或改用较小的数据库</translation>
    </message>
    <message>
        <source>these settings give more than {} million peptides; allow fewer variable modifications, missed cleavages or lengths, or use a smaller database</source>
        <translation>按此设置产生的肽段超过 {} 百万条；请减少可变修饰、漏切位点或长度范围，或改用较小的数据库</translation>
    </message>
    <message>
        <source>the database has more than 4,000,000,000 residues</source>
        <translation>数据库的残基数超过 40 亿</translation>
    </message>
    <message>
        <source>residue frequencies must be 0 or more, and not all 0</source>
        <translation>残基频率不得为负，也不得全为 0</translation>
    </message>
    <message>
        <source>at these frequencies nearly every stretch is an excluded peptide</source>
        <translation>在这些频率下，几乎每段序列都是被排除的肽段</translation>
    </message>
    <message>
        <source>This spectrum has no candidates to learn from.</source>
        <translation>此谱图没有可供学习的候选肽段。</translation>
    </message>
    <message>
        <source>This spectrum&apos;s peaks are all equally strong.</source>
        <translation>此谱图各峰的强度完全相同。</translation>
    </message>
    <message>
        <source>This spectrum&apos;s histogram has too few filled bins. Select another.</source>
        <translation>此谱图的直方图中非空区间太少，请另选一张谱图。</translation>
    </message>
    <message>
        <source>This model is flat, so it cannot be compared.</source>
        <translation>此模型是平的，无法比较。</translation>
    </message>
    <message>
        <source>This spectrum&apos;s model does not reach its hit. Select another.</source>
        <translation>此谱图的模型未覆盖其命中，请另选一张谱图。</translation>
    </message>
    <message>
        <source>There are too few random peptides for such bins.</source>
        <translation>随机肽段太少，不够分成这么大的组。</translation>
    </message>
    <message>
        <source>The best scores of these bins are all alike.</source>
        <translation>各组的最高得分完全相同。</translation>
    </message>
    <message>
        <source>it is not an ordinary file, and spectra cannot be read from a pipe or a device</source>
        <translation>这不是普通文件，无法从管道或设备读取谱图</translation>
    </message>
    <message>
        <source>it holds no MS2 spectrum</source>
        <translation>文件中没有 MS2 谱图</translation>
    </message>
    <message>
        <source>the example is not there; build or install Peptail again</source>
        <translation>找不到示例；请重新构建或安装 Peptail</translation>
    </message>
    <message>
        <source>it is not the result of a finished search</source>
        <translation>这不是已完成搜索的结果</translation>
    </message>
    <message>
        <source>its setting {} is &quot;{}&quot;, but &quot;{}&quot; in {}. Search all parts with one settings.toml, such as --settings-only writes</source>
        <translation>其设置 {0} 为“{1}”，而在 {3} 中为“{2}”。请用同一份 settings.toml（可由 --settings-only 生成）搜索所有部分</translation>
    </message>
    <message>
        <source>it was searched against other proteins than {}</source>
        <translation>其搜索所用的蛋白质与 {} 不同</translation>
    </message>
    <message>
        <source>it was searched by a version of Peptail with other rank odds; search it again</source>
        <translation>它由排名几率不同的 Peptail 版本搜索得到；请重新搜索</translation>
    </message>
    <message>
        <source>it has {} in {} shards, but {} has it in {}</source>
        <translation>其中 {} 分为 {} 个分片，而在 {} 中分为 {} 个</translation>
    </message>
    <message>
        <source>it has the same spectra of {} as {}</source>
        <translation>它与 {1} 含有 {0} 的相同谱图</translation>
    </message>
    <message>
        <source>shard {}/{} of its run {} is not among the parts</source>
        <translation>各部分中缺少实验 {2} 的分片 {0}/{1}</translation>
    </message>
    <message>
        <source>a merge needs at least one results file</source>
        <translation>合并至少需要一个结果文件</translation>
    </message>
    <message>
        <source>it is an input of this search, and would be overwritten</source>
        <translation>它是本次搜索的输入文件，会被覆盖</translation>
    </message>
    <message>
        <source>Reading proteins</source>
        <translation>正在读取蛋白质</translation>
    </message>
    <message>
        <source>Digesting proteins</source>
        <translation>正在酶切蛋白质</translation>
    </message>
    <message>
        <source>Measuring the instrument&apos;s accuracy</source>
        <translation>正在测定仪器的准确度</translation>
    </message>
    <message>
        <source>Searching: {} spectra, {:.0f}%</source>
        <translation>正在搜索：{} 张谱图，{:.0f}%</translation>
    </message>
    <message>
        <source>Rescoring</source>
        <translation>正在重打分</translation>
    </message>
    <message>
        <source>Looking for co-eluted peptides: {:.0f}%</source>
        <translation>正在查找共洗脱肽段：{:.0f}%</translation>
    </message>
    <message>
        <source>Writing results</source>
        <translation>正在写入结果</translation>
    </message>
    <message>
        <source>a library cannot go with a database&apos;s own decoys, which it would predict worse than the targets; search the targets alone, and Peptail makes decoys to match</source>
        <translation>谱图库不能与数据库自带的诱饵同用，因为它对诱饵的预测不如对目标准确；请只搜索目标序列，Peptail 会生成相应的诱饵</translation>
    </message>
    <message>
        <source>a search needs at least one file of spectra and one FASTA file</source>
        <translation>搜索至少需要一个谱图文件和一个 FASTA 文件</translation>
    </message>
    <message>
        <source>a shard cannot be exported; export what the shards are merged into</source>
        <translation>分片不能导出；请导出各分片合并后的结果</translation>
    </message>
    <message>
        <source>{} is given twice</source>
        <translation>{} 重复给出</translation>
    </message>
    <message>
        <source>line 1 is not that of a fragment model, or a newer Peptail wrote it</source>
        <translation>第 1 行不是碎片模型的首行，或文件由更新版本的 Peptail 写入</translation>
    </message>
    <message>
        <source>line {} should be {} and {} usable numbers</source>
        <translation>第 {} 行应为 {} 及 {} 个有效数字</translation>
    </message>
    <message>
        <source>the rank odds have a bad row: {}</source>
        <translation>排名几率表中有一行错误：{}</translation>
    </message>
    <message>
        <source>the rank odds are of a version that this Peptail does not know</source>
        <translation>此 Peptail 不认识该排名几率表的版本</translation>
    </message>
    <message>
        <source>there is no score or null model &quot;{}&quot;</source>
        <translation>没有名为“{}”的打分方法或零模型</translation>
    </message>
    <message>
        <source>{} or {}</source>
        <translation>{} 或 {}</translation>
    </message>
    <message>
        <source>{} with {}</source>
        <translation>{} 配 {}</translation>
    </message>
    <message>
        <source>the score {} cannot go with the null model {}. The valid pairs are: {}</source>
        <translation>打分方法 {} 不能与零模型 {} 搭配。有效的组合有：{}</translation>
    </message>
    <message>
        <source>there is no preset {}</source>
        <translation>没有预设 {}</translation>
    </message>
    <message>
        <source>use whole numbers from {} to {}</source>
        <translation>请使用 {} 到 {} 之间的整数</translation>
    </message>
    <message>
        <source>use numbers from {} to {}</source>
        <translation>请使用 {} 到 {} 之间的数</translation>
    </message>
    <message>
        <source>use one of {}</source>
        <translation>请使用以下之一：{}</translation>
    </message>
    <message>
        <source>the most allowed is {} or {}</source>
        <translation>最大允许 {} 或 {}</translation>
    </message>
    <message>
        <source>give at most {}</source>
        <translation>最多给出 {} 个</translation>
    </message>
    <message>
        <source>list at least one, like 0,1</source>
        <translation>请至少列出一个，如 0,1</translation>
    </message>
    <message>
        <source>give one value</source>
        <translation>请给出一个值</translation>
    </message>
    <message>
        <source>{} cannot be {}: {}</source>
        <translation>{} 不能为 {}：{}</translation>
    </message>
    <message>
        <source>the fixed modifications {} and {} claim the same site; give their sum</source>
        <translation>固定修饰 {} 和 {} 占用同一位点；请给出两者之和</translation>
    </message>
    <message>
        <source>there is no setting {}</source>
        <translation>没有设置项 {}</translation>
    </message>
    <message>
        <source>write a positive number and its unit, like 20ppm or 0.5Da</source>
        <translation>请写出正数及其单位，如 20ppm 或 0.5Da</translation>
    </message>
    <message>
        <source>MassMatrix Eq. 28, which holds if the score is a true −log₁₀ P</source>
        <translation>MassMatrix 式 28，在得分确为 −log₁₀ P 时成立</translation>
    </message>
    <message>
        <source>{}, of the best-scoring one&apos;s length</source>
        <translation>{}，长度与得分最高者相同</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 17, with β = {:.3g} and γ = {:.3g} from the peaks</source>
        <translation>RAId_DbS 式 17，β = {:.3g} 和 γ = {:.3g} 由谱峰算出</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 17, with β = {:.3g} and γ = {:.3g} fitted</source>
        <translation>RAId_DbS 式 17，拟合得 β = {:.3g}、γ = {:.3g}</translation>
    </message>
    <message>
        <source>Weighted count of matched ions</source>
        <translation>匹配离子的加权计数</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 2, a cautious binomial, since a peptide matches too few ions on average for Eq. 17</source>
        <translation>RAId_DbS 式 2，即保守的二项分布，因为肽段平均匹配的离子太少，不适用式 17</translation>
    </message>
    <message>
        <source>RAId_DbS Eq. 2, a cautious binomial, since Eq. 17 cannot be fitted to this histogram</source>
        <translation>RAId_DbS 式 2，即保守的二项分布，因为式 17 无法拟合此直方图</translation>
    </message>
    <message>
        <source>{} random peptides of the candidates&apos; masses</source>
        <translation>{} 条与候选肽段质量相同的随机肽段</translation>
    </message>
    <message>
        <source>the tail of the Gumbel fit to their maxima, λ = {:.3g}, u = {:.3g}. Its goodness is {:.3f}, which fails the {} rule</source>
        <translation>其极大值的 Gumbel 拟合的尾部，λ = {:.3g}，u = {:.3g}。拟合优度为 {:.3f}，未达到 {} 的标准</translation>
    </message>
    <message>
        <source>the tail of the Gumbel fit to their maxima, λ = {:.3g}, u = {:.3g}. Its goodness is {:.3f}, which passes the {} rule</source>
        <translation>其极大值的 Gumbel 拟合的尾部，λ = {:.3g}，u = {:.3g}。拟合优度为 {:.3f}，达到 {} 的标准</translation>
    </message>
    <message>
        <source>{} candidates and other peptides within ±{} Da</source>
        <translation>±{1} Da 以内的 {0} 条候选肽段及其他肽段</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>the saddlepoint tail for these masses; nothing is fitted</source>
        <translation>这些质量下的鞍点近似尾部；未作任何拟合</translation>
    </message>
    <message>
        <source>no spectrum has a hit, so there is nothing to draw</source>
        <translation>没有任何谱图有命中，无图可画</translation>
    </message>
    <message>
        <source>at E = {:.2g}, {} false hits were found where {:.0f} were promised</source>
        <translation>在 E = {:.2g} 处发现 {} 个错误命中，而预期为 {:.0f} 个</translation>
    </message>
    <message>
        <source>There are too few spectra to tell whether the E-values hold.</source>
        <translation>谱图太少，无法判断 E 值是否可靠。</translation>
    </message>
    <message>
        <source>The E-values are too small, so hits look better than they are: {}.</source>
        <translation>E 值偏小，命中显得比实际更好：{}。</translation>
    </message>
    <message>
        <source>The E-values are too large, so hits look worse than they are: {}.</source>
        <translation>E 值偏大，命中显得比实际更差：{}。</translation>
    </message>
    <message>
        <source>the highest E-value to test must be from 0.001 to 100</source>
        <translation>待检验的最大 E 值必须在 0.001 到 100 之间</translation>
    </message>
    <message>
        <source>{} has too few hits per spectrum for E up to {:.2g}: most spectra list no more than {}, so false hits are undercounted near that end. Have the engine report {:.0f} or more, or ask for a lower range.</source>
        <translation>{} 中每张谱图的命中太少，不足以检验到 E = {:.2g}：多数谱图最多只列出 {} 个，因此该端附近的错误命中会被少计。请让搜索引擎报告至少 {:.0f} 个，或选择较低的范围。</translation>
    </message>
    <message>
        <source>{}/{:.0f} at E = {:.2g}</source>
        <translation>{}/{:.0f}（E = {:.2g}）</translation>
    </message>
    <message>
        <source>Found/promised in {} spectra: {}.</source>
        <translation>{} 张谱图中的实测数/预期数：{}。</translation>
    </message>
    <message>
        <source>the calibration is for the score {}, which is not of the kind of {} in {}</source>
        <translation>此校准针对得分 {0}，它与 {2} 中的 {1} 不是同一类</translation>
    </message>
    <message>
        <source>{} comes from {}, but the calibration was made for {}.</source>
        <translation>{} 来自 {}，但此校准是为 {} 制作的。</translation>
    </message>
    <message>
        <source>{} searched {:.3g} residues, but the calibration was made on {:.3g} to {:.3g}.</source>
        <translation>{} 搜索了 {:.3g} 个残基，但此校准是在 {:.3g} 到 {:.3g} 个残基上制作的。</translation>
    </message>
    <message>
        <source>{}, calibrated</source>
        <translation>{}（已校准）</translation>
    </message>
    <message>
        <source>the searches have too few false hits to compare their sizes; search more spectra</source>
        <translation>这些搜索的错误命中太少，无法比较数据库大小；请搜索更多谱图</translation>
    </message>
    <message>
        <source>the searches have too few false hits, or too few distinct scores, to fit a curve</source>
        <translation>这些搜索的错误命中太少，或不同的得分太少，无法拟合曲线</translation>
    </message>
    <message>
        <source>a calibration needs at least one search of a random database</source>
        <translation>校准至少需要一次对随机数据库的搜索</translation>
    </message>
    <message>
        <source>{} has {} {} and {} has {} {}, but a calibration is for one engine&apos;s score</source>
        <translation>{} 含 {} {}，而 {} 含 {} {}，但一个校准只针对一个搜索引擎的一种得分</translation>
    </message>
    <message>
        <source>{} ({:.3g} residues)</source>
        <translation>{}（{:.3g} 个残基）</translation>
    </message>
    <message>
        <source>{}, calibrated: {}</source>
        <translation>{}（已校准）：{}</translation>
    </message>
    <message>
        <source>The databases are of one size, so α is taken as 0, and the calibration holds for that size alone.</source>
        <translation>各数据库大小相同，因此取 α 为 0，此校准仅适用于这一大小。</translation>
    </message>
    <message>
        <source>For the score {}, α = {:.3f}. The line has {} knots from E = {:.2g} to {:.2g}, and is extrapolated beyond them. The verdicts below are on the searches that it was fitted to: test it on a fresh one.</source>
        <translation>对于得分 {}，α = {:.3f}。折线有 {} 个节点，从 E = {:.2g} 到 {:.2g}，超出部分为外推。下面的结论基于用于拟合的搜索，请再用新的搜索检验。</translation>
    </message>
    <message>
        <source>{}, without homologs</source>
        <translation>{}（不含同源蛋白）</translation>
    </message>
    <message>
        <source>{}: by Sorić</source>
        <translation>{}：按 Sorić 法</translation>
    </message>
    <message>
        <source>{} by Sorić</source>
        <translation>按 Sorić 法 {}</translation>
    </message>
    <message>
        <source>{}: by decoys</source>
        <translation>{}：按诱饵法</translation>
    </message>
    <message>
        <source>{} by decoys</source>
        <translation>按诱饵法 {}</translation>
    </message>
    <message>
        <source>{}: in truth</source>
        <translation>{}：真实值</translation>
    </message>
    <message>
        <source>{} in truth</source>
        <translation>实际 {}</translation>
    </message>
    <message>
        <source>{}: spectra identified at a PFD of 1%: {}.</source>
        <translation>{}：PFD 为 1% 时鉴定的谱图数：{}。</translation>
    </message>
    <message>
        <source>{}: {} hits are true and {} false.</source>
        <translation>{}：{} 个命中正确，{} 个错误。</translation>
    </message>
    <message>
        <source>{} has {} false hits with E under {:.1g}, which chance does not explain. The sample may hold proteins that are not listed, or the database their homologs.</source>
        <translation>{} 有 {} 个 E 值低于 {:.1g} 的错误命中，无法用偶然解释。样品中可能有未列出的蛋白质，或数据库中有其同源蛋白。</translation>
    </message>
    <message>
        <source>{} in {} is no E-value, so the curves that need one are left out. Apply a calibration to get them.</source>
        <translation>{1} 中的 {0} 不是 E 值，因此略去了需要 E 值的曲线。应用校准后即可得到。</translation>
    </message>
    <message>
        <source>The area under the ROC curve is {:.3f}.</source>
        <translation>ROC 曲线下面积为 {:.3f}。</translation>
    </message>
    <message>
        <source>{} (area {:.3f})</source>
        <translation>{}（面积 {:.3f}）</translation>
    </message>
    <message>
        <source>{} has no ROC curve, which takes both true and false hits.</source>
        <translation>{} 没有 ROC 曲线，因为它需要同时有正确和错误的命中。</translation>
    </message>
    <message>
        <source>use one of {}, or a rule like {}</source>
        <translation>请使用 {} 之一，或类似 {} 的规则</translation>
    </message>
    <message>
        <source>it names no residue or terminus; write it like C+57.021464</source>
        <translation>未指明残基或末端；请写成 C+57.021464 的形式</translation>
    </message>
    <message>
        <source>{} is not a site; use upper-case residue letters, nterm, cterm, protein-nterm or protein-cterm</source>
        <translation>{} 不是位点；请使用大写残基字母、nterm、cterm、protein-nterm 或 protein-cterm</translation>
    </message>
    <message>
        <source>it takes away the whole mass of {}</source>
        <translation>它去掉了 {} 的全部质量</translation>
    </message>
    <message>
        <source>say where it stands, like K+{} or nterm+{}</source>
        <translation>请指明位点，例如 K+{} 或 nterm+{}</translation>
    </message>
    <message>
        <source>write a site and a mass or Unimod name, like C+57.021464 or M+Oxidation</source>
        <translation>请写出位点以及质量或 Unimod 名称，例如 C+57.021464 或 M+Oxidation</translation>
    </message>
    <message>
        <source>{} is neither a mass nor a Unimod name that Peptail knows</source>
        <translation>{} 既不是质量，也不是 Peptail 已知的 Unimod 名称</translation>
    </message>
    <message>
        <source>its mass must not be 0, and at most 5000 Da</source>
        <translation>其质量不得为 0，且不得超过 5000 Da</translation>
    </message>
    <message>
        <source>a {} is not closed</source>
        <translation>有一个 {} 未闭合</translation>
    </message>
    <message>
        <source>an N-terminal modification must be followed by -</source>
        <translation>N 端修饰之后必须跟 -</translation>
    </message>
    <message>
        <source>expected a residue at {}</source>
        <translation>{} 处应为残基</translation>
    </message>
    <message>
        <source>a formula may hold only C, H, N, O, P and S, with counts</source>
        <translation>分子式只能含 C、H、N、O、P、S 及其个数</translation>
    </message>
    <message>
        <source>the charge after / must be from 1 to 20</source>
        <translation>/ 之后的电荷必须在 1 到 20 之间</translation>
    </message>
    <message>
        <source>write a fixed modification like &lt;[Carbamidomethyl]@C&gt;</source>
        <translation>固定修饰请写成 &lt;[Carbamidomethyl]@C&gt; 的形式</translation>
    </message>
    <message>
        <source>a fixed modification must stand on residues</source>
        <translation>固定修饰必须位于残基上</translation>
    </message>
    <message>
        <source>a peptide must have from 2 to 100 residues</source>
        <translation>肽段必须有 2 到 100 个残基</translation>
    </message>
    <message>
        <source>a modification takes away the whole mass of its residue</source>
        <translation>某个修饰去掉了其残基的全部质量</translation>
    </message>
    <message>
        <source>a peptide may weigh at most 10000 Da</source>
        <translation>肽段质量不得超过 10000 Da</translation>
    </message>
    <message>
        <source>a binary array holds more values than the spectrum declares</source>
        <translation>某个二进制数组的数值多于谱图所声明的个数</translation>
    </message>
    <message>
        <source>a binary array is not base64</source>
        <translation>某个二进制数组不是 base64 编码</translation>
    </message>
    <message>
        <source>a binary array&apos;s zlib compression is damaged</source>
        <translation>某个二进制数组的 zlib 压缩数据已损坏</translation>
    </message>
    <message>
        <source>a binary array&apos;s Numpress compression is damaged</source>
        <translation>某个二进制数组的 Numpress 压缩数据已损坏</translation>
    </message>
    <message>
        <source>a binary array does not say whether it holds 32-bit or 64-bit numbers</source>
        <translation>某个二进制数组未说明其数值是 32 位还是 64 位</translation>
    </message>
    <message>
        <source>a binary array holds {} values where the spectrum declares {}</source>
        <translation>某个二进制数组有 {} 个数值，而谱图声明为 {} 个</translation>
    </message>
    <message>
        <source>its field &quot;{}&quot; is missing or of the wrong type</source>
        <translation>字段“{}”缺失或类型有误</translation>
    </message>
    <message>
        <source>its field &quot;{}&quot; is out of range</source>
        <translation>字段“{}”超出范围</translation>
    </message>
    <message>
        <source>it is not a calibration that Peptail saved</source>
        <translation>这不是 Peptail 保存的校准</translation>
    </message>
    <message>
        <source>it is a calibration of version {}, from a newer Peptail; this one reads version {}</source>
        <translation>这是较新的 Peptail 写出的第 {} 版校准；本程序读取第 {} 版</translation>
    </message>
    <message>
        <source>its score_kind is none of {}</source>
        <translation>其 score_kind 不是 {} 之一</translation>
    </message>
    <message>
        <source>its line must rise throughout, and have two knots or more</source>
        <translation>其折线必须始终上升，且至少有两个节点</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of 20</source>
        <translation>嵌套深度超过 20 层的上限</translation>
    </message>
    <message>
        <source>byte {}</source>
        <translation>第 {} 字节</translation>
    </message>
    <message>
        <source>it is not a calibration: its JSON is damaged or cut short</source>
        <translation>这不是校准文件：其 JSON 已损坏或被截断</translation>
    </message>
    <message>
        <source>it holds a number that is out of range</source>
        <translation>其中有数值超出范围</translation>
    </message>
    <message>
        <source>a table needs a row of column names above its numbers</source>
        <translation>表格的数值上方需要有一行列名</translation>
    </message>
    <message>
        <source>a quoted cell is not closed, or is longer than the limit of 1 MB</source>
        <translation>某个带引号的单元格未闭合，或超过 1 MB 的上限</translation>
    </message>
    <message>
        <source>the row has more than the limit of {} cells</source>
        <translation>该行超过 {} 个单元格的上限</translation>
    </message>
    <message>
        <source>the column has both points and commas in its numbers, as in {}; save it with one decimal mark and no thousands separator</source>
        <translation>该列的数值中既有点又有逗号，如 {}；请用同一种小数点保存，且不要用千位分隔符</translation>
    </message>
    <message>
        <source>it is XML that starts with {}, not pepXML, mzIdentML or X!Tandem&apos;s results</source>
        <translation>这是以 {} 开头的 XML，不是 pepXML、mzIdentML 或 X!Tandem 的结果</translation>
    </message>
    <message>
        <source>it is a workbook or an archive; save the sheet as CSV or tab-separated text</source>
        <translation>这是工作簿或压缩包；请把工作表另存为 CSV 或制表符分隔的文本</translation>
    </message>
    <message>
        <source>only its E-values can be read; psms.tsv has its other scores</source>
        <translation>只能读取其 E 值；其他得分见 psms.tsv</translation>
    </message>
    <message>
        <source>it holds proteins or spectra, not an engine&apos;s results</source>
        <translation>其中是蛋白质或谱图，不是搜索引擎的结果</translation>
    </message>
    <message>
        <source>it has no hit with a score</source>
        <translation>其中没有带得分的命中</translation>
    </message>
    <message>
        <source>no score has a known name</source>
        <translation>没有名称已知的得分</translation>
    </message>
    <message>
        <source>there is no score {}</source>
        <translation>没有得分 {}</translation>
    </message>
    <message>
        <source>{}, and the first hit has no number</source>
        <translation>{}，且第一个命中不含数值</translation>
    </message>
    <message>
        <source>{}; choose a score among its numbers: {}</source>
        <translation>{}；请从这些数值中选择一个得分：{}</translation>
    </message>
    <message>
        <source>the score {} is not a known one, so give its kind: {}</source>
        <translation>得分 {} 不是已知的得分，请指明其类型：{}</translation>
    </message>
    <message>
        <source>the score {} is {}, not a number of 0 or more</source>
        <translation>得分 {} 为 {}，不是非负数</translation>
    </message>
    <message>
        <source>the score {} is {}, not a number</source>
        <translation>得分 {} 为 {}，不是数值</translation>
    </message>
    <message>
        <source>the hit names no spectrum</source>
        <translation>该命中未指明谱图</translation>
    </message>
    <message>
        <source>{} has {} hits with no {}, which are left out.</source>
        <translation>{} 中有 {} 个命中没有 {}，已略去。</translation>
    </message>
    <message>
        <source>the hit refers to {}, which the file does not define</source>
        <translation>该命中引用了 {}，但文件中没有定义</translation>
    </message>
    <message>
        <source>expected a residue&apos;s letter and a frequency of 0 or more, not {}</source>
        <translation>应为残基字母和非负的频率，而不是 {}</translation>
    </message>
    <message>
        <source>the residue is listed twice: {}</source>
        <translation>该残基列出了两次：{}</translation>
    </message>
    <message>
        <source>it is neither FASTA nor a list of residues and frequencies, such as &quot;A 0.078&quot;</source>
        <translation>这既不是 FASTA，也不是“A 0.078”这样的残基频率列表</translation>
    </message>
    <message>
        <source>it is not FASTA</source>
        <translation>这不是 FASTA</translation>
    </message>
    <message>
        <source>an M line needs an S line above it, and 10 fields</source>
        <translation>M 行之前需要有 S 行，且须有 10 个字段</translation>
    </message>
    <message>
        <source>expected a whole H, S, M or L line of SQT, not {}</source>
        <translation>应为 SQT 中完整的 H、S、M 或 L 行，而不是 {}</translation>
    </message>
    <message>
        <source>{} has no column that names the spectrum, so each row is taken as a spectrum of its own.</source>
        <translation>{} 没有指明谱图的列，因此每一行都被当作一张单独的谱图。</translation>
    </message>
    <message>
        <source>{} gives -1 for the spectrum in {} rows, so each of them is taken as a spectrum of its own.</source>
        <translation>{} 中有 {} 行的谱图为 -1，因此其中每一行都被当作一张单独的谱图。</translation>
    </message>
    <message>
        <source>the header has no column {}</source>
        <translation>表头中没有 {} 列</translation>
    </message>
    <message>
        <source>the row ends before the column {}</source>
        <translation>该行在 {} 列之前就结束了</translation>
    </message>
    <message>
        <source>Peptail cannot export {}; it can export {}</source>
        <translation>Peptail 无法导出 {}；可以导出 {}</translation>
    </message>
    <message>
        <source>no spectrum has a hit, and {} must have one</source>
        <translation>没有谱图有命中，而 {} 至少需要一个</translation>
    </message>
    <message>
        <source>it holds results, spectra or proteins, and would be overwritten</source>
        <translation>其中含有结果、谱图或蛋白质，会被覆盖</translation>
    </message>
    <message>
        <source>the sequence has a character that is no residue, at {}</source>
        <translation>序列在 {} 处有不是残基的字符</translation>
    </message>
    <message>
        <source>the protein is longer than the limit of {} residues</source>
        <translation>该蛋白质超过 {} 个残基的上限</translation>
    </message>
    <message>
        <source>it is not FASTA: expected a header that starts with &gt;, not {}</source>
        <translation>这不是 FASTA：应为以 &gt; 开头的标题行，而不是 {}</translation>
    </message>
    <message>
        <source>it holds no protein sequence</source>
        <translation>其中没有蛋白质序列</translation>
    </message>
    <message>
        <source>its sequences are nucleotides; translate them into proteins first</source>
        <translation>其序列是核苷酸；请先翻译成蛋白质</translation>
    </message>
    <message>
        <source>it cannot be opened: {}</source>
        <translation>无法打开：{}</translation>
    </message>
    <message>
        <source>END IONS has no BEGIN IONS</source>
        <translation>END IONS 没有对应的 BEGIN IONS</translation>
    </message>
    <message>
        <source>the file ends inside BEGIN IONS, so it is cut short</source>
        <translation>文件在 BEGIN IONS 中间结束，已被截断</translation>
    </message>
    <message>
        <source>there is no BEGIN IONS, so it is not MGF</source>
        <translation>没有 BEGIN IONS，因此不是 MGF</translation>
    </message>
    <message>
        <source>the spectrum before this one has no END IONS</source>
        <translation>前一张谱图没有 END IONS</translation>
    </message>
    <message>
        <source>the last spectrum has no END IONS, so the file is cut short</source>
        <translation>最后一张谱图没有 END IONS，文件已被截断</translation>
    </message>
    <message>
        <source>it has no MSP entry with a Name like PEPTIDEK/2 whose mass fits its precursor</source>
        <translation>其中没有 Name 形如 PEPTIDEK/2 且质量与母离子相符的 MSP 条目</translation>
    </message>
    <message>
        <source>expected an H or S line, not {}</source>
        <translation>应为 H 行或 S 行，而不是 {}</translation>
    </message>
    <message>
        <source>Peptail cannot read arrays with {}; write the file with zlib</source>
        <translation>Peptail 无法读取使用 {} 的数组；请用 zlib 写出文件</translation>
    </message>
    <message>
        <source>a parameter group has more than the limit of {} terms</source>
        <translation>某个参数组超过 {} 个术语的上限</translation>
    </message>
    <message>
        <source>the value {} of MS:{} is not a usable number</source>
        <translation>MS:{1} 的值 {0} 不是可用的数值</translation>
    </message>
    <message>
        <source>the scan&apos;s msLevel {} is not a number</source>
        <translation>该扫描的 msLevel {} 不是数值</translation>
    </message>
    <message>
        <source>Peptail cannot read peaks of type {}, precision {} and compression {}</source>
        <translation>Peptail 无法读取类型为 {}、精度为 {}、压缩方式为 {} 的峰</translation>
    </message>
    <message>
        <source>the precursor m/z {} is not a number</source>
        <translation>母离子 m/z {} 不是数值</translation>
    </message>
    <message>
        <source>there is no such shard</source>
        <translation>没有这个分片</translation>
    </message>
    <message>
        <source>its table origin is damaged: {}</source>
        <translation>其 origin 表已损坏：{}</translation>
    </message>
    <message>
        <source>it holds no spectrum</source>
        <translation>其中没有谱图</translation>
    </message>
    <message>
        <source>the first line of DTA should be the precursor&apos;s MH+ and charge</source>
        <translation>DTA 的第一行应为母离子的 MH+ 和电荷</translation>
    </message>
    <message>
        <source>the first line of PKL should be the precursor&apos;s m/z, intensity and charge</source>
        <translation>PKL 的第一行应为母离子的 m/z、强度和电荷</translation>
    </message>
    <message>
        <source>the charge {} is not like 2+ or 2+ and 3+</source>
        <translation>电荷 {} 不是“2+”或“2+ and 3+”的形式</translation>
    </message>
    <message>
        <source>it cannot be written: a folder has that name</source>
        <translation>无法写入：已有同名文件夹</translation>
    </message>
    <message>
        <source>it cannot be written: a pipe or a device has that name</source>
        <translation>无法写入：已有同名的管道或设备</translation>
    </message>
    <message>
        <source>it cannot be written: {}</source>
        <translation>无法写入：{}</translation>
    </message>
    <message>
        <source>the folder cannot be made: {}</source>
        <translation>无法创建文件夹：{}</translation>
    </message>
    <message>
        <source>the results file is damaged: {}</source>
        <translation>结果文件已损坏：{}</translation>
    </message>
    <message>
        <source>it is not a Peptail results file</source>
        <translation>这不是 Peptail 的结果文件</translation>
    </message>
    <message>
        <source>a newer Peptail wrote it, in format version {}; this one reads up to {}</source>
        <translation>它由较新的 Peptail 以第 {} 版格式写出；本程序最高读取第 {} 版</translation>
    </message>
    <message>
        <source>its hits are out of order</source>
        <translation>其命中顺序有误</translation>
    </message>
    <message>
        <source>verdicts and notes cannot be written to it: {}</source>
        <translation>无法写入判定和备注：{}</translation>
    </message>
    <message>
        <source>it holds spectra or proteins, and would be overwritten</source>
        <translation>其中含有谱图或蛋白质，会被覆盖</translation>
    </message>
    <message>
        <source>a protein has a character that is no residue</source>
        <translation>某个蛋白质含有不是残基的字符</translation>
    </message>
    <message>
        <source>it changed while it was read</source>
        <translation>它在读取期间发生了变化</translation>
    </message>
    <message>
        <source>a spectrum belongs to no run</source>
        <translation>某张谱图不属于任何实验</translation>
    </message>
    <message>
        <source>a hit belongs to no spectrum</source>
        <translation>某个命中不属于任何谱图</translation>
    </message>
    <message>
        <source>a hit belongs to no protein</source>
        <translation>某个命中不属于任何蛋白质</translation>
    </message>
    <message>
        <source>a hit has an impossible charge or length</source>
        <translation>某个命中的电荷或长度不可能出现</translation>
    </message>
    <message>
        <source>a spectrum has no hit</source>
        <translation>某张谱图没有命中</translation>
    </message>
    <message>
        <source>a verdict is unknown or belongs to no spectrum</source>
        <translation>某个判定未知，或不属于任何谱图</translation>
    </message>
    <message>
        <source>a spectrum has no peaks</source>
        <translation>某张谱图没有峰</translation>
    </message>
    <message>
        <source>a spectrum&apos;s arrays differ in length</source>
        <translation>某张谱图的各数组长度不一</translation>
    </message>
    <message>
        <source>a spectrum&apos;s peaks are out of order</source>
        <translation>某张谱图的峰顺序有误</translation>
    </message>
    <message>
        <source>a value must be text, a number, true, false, or a list of these</source>
        <translation>值必须是文本、数值、true、false 或它们的列表</translation>
    </message>
    <message>
        <source>line {}</source>
        <translation>第 {} 行</translation>
    </message>
    <message>
        <source>it is not valid TOML: {}</source>
        <translation>这不是有效的 TOML：{}</translation>
    </message>
    <message>
        <source>this Peptail reads settings of version {}; a newer one wrote these</source>
        <translation>本程序读取第 {} 版的设置；这些设置由较新的 Peptail 写出</translation>
    </message>
    <message>
        <source>it is not mzML, mzXML, MGF, MS2, DTA or PKL; it starts with {}</source>
        <translation>这不是 mzML、mzXML、MGF、MS2、DTA 或 PKL；它以 {} 开头</translation>
    </message>
    <message>
        <source>{}; unpack it first, as only gzip is read</source>
        <translation>{}；只能读取 gzip，请先解压</translation>
    </message>
    <message>
        <source>{}; it holds a search&apos;s results</source>
        <translation>{}；其中是一次搜索的结果</translation>
    </message>
    <message>
        <source>{}; convert mzData to mzML</source>
        <translation>{}；请把 mzData 转换为 mzML</translation>
    </message>
    <message>
        <source>the spectrum has more than the limit of {} peaks</source>
        <translation>该谱图超过 {} 个峰的上限</translation>
    </message>
    <message>
        <source>the m/z {} is not a number</source>
        <translation>m/z {} 不是数值</translation>
    </message>
    <message>
        <source>the peak&apos;s m/z {} is not a number</source>
        <translation>峰的 m/z {} 不是数值</translation>
    </message>
    <message>
        <source>the peak&apos;s intensity is missing</source>
        <translation>缺少峰的强度</translation>
    </message>
    <message>
        <source>the peak&apos;s intensity {} is not a number</source>
        <translation>峰的强度 {} 不是数值</translation>
    </message>
    <message>
        <source>the PEPMASS {} is not a number</source>
        <translation>PEPMASS {} 不是数值</translation>
    </message>
    <message>
        <source>the precursor m/z is missing</source>
        <translation>缺少母离子 m/z</translation>
    </message>
    <message>
        <source>the precursor mass {} is not a number</source>
        <translation>母离子质量 {} 不是数值</translation>
    </message>
    <message>
        <source>the scan number is missing</source>
        <translation>缺少扫描号</translation>
    </message>
    <message>
        <source>the scan number {} is not a number</source>
        <translation>扫描号 {} 不是数值</translation>
    </message>
    <message>
        <source>{}; the file ends inside this line, as if cut short</source>
        <translation>{}；文件在此行中间结束，似乎已被截断</translation>
    </message>
    <message>
        <source>the file ends inside a line and before the last spectrum&apos;s peaks, so it is cut short</source>
        <translation>文件在某行中间、最后一张谱图的峰之前结束，已被截断</translation>
    </message>
    <message>
        <source>it is in an instrument vendor&apos;s format; convert it to mzML with ProteoWizard&apos;s msconvert or ThermoRawFileParser</source>
        <translation>这是仪器厂商的格式；请用 ProteoWizard 的 msconvert 或 ThermoRawFileParser 转换为 mzML</translation>
    </message>
    <message>
        <source>it is a folder with no DTA files; name files of other formats one by one</source>
        <translation>此文件夹中没有 DTA 文件；其他格式的文件请逐个指定</translation>
    </message>
    <message>
        <source>it is a results file or another SQLite database, not spectra</source>
        <translation>这是结果文件或其他 SQLite 数据库，不是谱图</translation>
    </message>
    <message>
        <source>it is a FASTA database, not spectra</source>
        <translation>这是 FASTA 数据库，不是谱图</translation>
    </message>
    <message>
        <source>a list of numbers cannot be read</source>
        <translation>某个数值列表无法读取</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>这是文件夹，不是文件</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>its gzip compression is damaged or cut short</source>
        <translation>其 gzip 压缩数据已损坏或被截断</translation>
    </message>
    <message>
        <source>it decompresses to more than the limit of {} MB and {} times its size</source>
        <translation>解压后超过 {} MB 且为原大小 {} 倍的上限</translation>
    </message>
    <message>
        <source>the line is longer than the limit of {} MB</source>
        <translation>该行超过 {} MB 的上限</translation>
    </message>
    <message>
        <source>it is longer than the limit of 1 MB for such a file</source>
        <translation>超过此类文件 1 MB 的上限</translation>
    </message>
    <message>
        <source>the count of peaks {} is not a number</source>
        <translation>峰数 {} 不是数值</translation>
    </message>
    <message>
        <source>the spectrum {} has {} m/z values and {} intensities</source>
        <translation>谱图 {} 有 {} 个 m/z 值和 {} 个强度值</translation>
    </message>
    <message>
        <source>elements are nested deeper than the limit of {}</source>
        <translation>元素嵌套深度超过 {} 层的上限</translation>
    </message>
    <message>
        <source>it has an XML entity, which is not allowed</source>
        <translation>其中有 XML 实体，这是不允许的</translation>
    </message>
    <message>
        <source>it has an ATTLIST, which is not allowed</source>
        <translation>其中有 ATTLIST，这是不允许的</translation>
    </message>
    <message>
        <source>the XML ends before its elements are closed, so the file is cut short</source>
        <translation>XML 在元素闭合之前结束，文件已被截断</translation>
    </message>
    <message>
        <source>the XML is damaged: {}</source>
        <translation>XML 已损坏：{}</translation>
    </message>
    <message>
        <source>a tag or comment is longer than the limit of {} MB</source>
        <translation>某个标签或注释超过 {} MB 的上限</translation>
    </message>
    <message>
        <source>{} names no FASTA file that can be found, so give its database&apos;s residues</source>
        <translation>{} 未指明可找到的 FASTA 文件，请给出其数据库的残基数</translation>
    </message>
    <message>
        <source>{} lists {} spectra, more than the {} said to be searched</source>
        <translation>{} 列出了 {} 张谱图，多于所称搜索过的 {} 张</translation>
    </message>
    <message>
        <source>{} lists only {} of the {} spectra searched. If the rest were left out for a poor score, give the number of spectra.</source>
        <translation>{0} 只列出了所搜索的 {2} 张谱图中的 {1} 张。若其余谱图因得分太低而被略去，请给出谱图总数。</translation>
    </message>
    <message>
        <source>{} in {} is no E-value, so it can be tested only with a calibration</source>
        <translation>{1} 中的 {0} 不是 E 值，只能借助校准来检验</translation>
    </message>
    <message>
        <source>{} holds {} hits of {} spectra, with E-values for {:.3g} residues.</source>
        <translation>{0} 含 {2} 张谱图的 {1} 个命中，其 E 值对应 {3:.3g} 个残基。</translation>
    </message>
    <message>
        <source>cluster removal needs the FASTA file that was searched</source>
        <translation>去除同源簇需要所搜索的 FASTA 文件</translation>
    </message>
    <message>
        <source>a known mixture needs a FASTA file of the proteins that are really there</source>
        <translation>已知混合物需要一个列出真实存在的蛋白质的 FASTA 文件</translation>
    </message>
    <message>
        <source>{} of the {} proteins searched align with a present one at E &lt; {}.</source>
        <translation>所搜索的 {1} 个蛋白质中，有 {0} 个与真实存在的蛋白质比对的 E &lt; {2}。</translation>
    </message>
    <message>
        <source>{} has no peptides to judge; choose the column that holds them</source>
        <translation>{} 中没有可判定的肽段；请选择肽段所在的列</translation>
    </message>
    <message>
        <source>the peptides of {} random residues do not fit in the search&apos;s memory; choose fewer</source>
        <translation>{} 个随机残基的肽段超出了搜索可用的内存；请减少残基数</translation>
    </message>
    <message>
        <source>The spectra have too few candidates for the range asked. Use a larger random database.</source>
        <translation>对于所要求的范围，谱图的候选肽段太少。请使用更大的随机数据库。</translation>
    </message>
    <message>
        <source>{} of the {} spectra were searched against {} random residues (seed {}).</source>
        <translation>{1} 张谱图中有 {0} 张对 {2} 个随机残基进行了搜索（种子 {3}）。</translation>
    </message>
    <message>
        <source>The real search, by E-value alone</source>
        <translation>真实搜索，仅按 E 值</translation>
    </message>
    <message>
        <source>variable-mod cannot be {}: it takes away the whole mass of {}</source>
        <translation>variable-mod 不能是 {}：它去掉了 {} 的全部质量</translation>
    </message>
    <message>
        <source>it is left from earlier results, and cannot be removed: {}</source>
        <translation>它是先前结果留下的，且无法删除：{}</translation>
    </message>
    <message>
        <source>the version must be a whole number, such as {}</source>
        <translation>版本必须是整数，例如 {}</translation>
    </message>
    <message>
        <source>it has no matched ions as MaxQuant, pDeep or DeepPhospho lists them</source>
        <translation>其中没有 MaxQuant、pDeep 或 DeepPhospho 格式的匹配离子</translation>
    </message>
    <message>
        <source>it has no retention times as DeepLC, DLOmix, pDeep or DeepPhospho lists them</source>
        <translation>其中没有 DeepLC、DLOmix、pDeep 或 DeepPhospho 格式的保留时间</translation>
    </message>
    <message>
        <source>a spectrum belongs to no instrument</source>
        <translation>有一张谱图不属于任何仪器</translation>
    </message>
    <message>
        <source>a spectrum&apos;s MS1 window cannot be read</source>
        <translation>无法读取某张谱图的 MS1 窗口</translation>
    </message>
    <message>
        <source>the spectrum has more than the limit of {} precursors</source>
        <translation>该谱图的母离子超过了 {} 个的上限</translation>
    </message>
    <message>
        <source>the file ends inside its header, so it is cut short</source>
        <translation>文件在文件头中结束，因此已被截断</translation>
    </message>
    <message>
        <source>it holds no MS2 spectrum, nor does any other file</source>
        <translation>其中没有 MS2 谱图，其他文件中也没有</translation>
    </message>
    <message>
        <source>it took other proteins for decoys than {}; search both again</source>
        <translation>它认作诱饵的蛋白质与 {} 不同；请重新搜索两者</translation>
    </message>
    <message>
        <source>it is for version {} of the fragment network, which this Peptail lacks</source>
        <translation>它适用于碎片网络的第 {} 版，而此 Peptail 没有该版本</translation>
    </message>
    <message>
        <source>line {} should be {} whole numbers</source>
        <translation>第 {} 行应为 {} 个整数</translation>
    </message>
    <message>
        <source>line 1 is not that of a network, or a newer Peptail wrote it</source>
        <translation>第 1 行不是网络文件的首行，或者它由更新的 Peptail 写出</translation>
    </message>
    <message>
        <source>The E-values can be believed from E = {:.2g} to {:.2g}, where the false hits are within a factor of {:.1f} of what they promise. Smaller E-values were not judged, for want of hits.</source>
        <translation>E 值在 E = {:.2g} 到 {:.2g} 之间可信：该范围内错误命中数与预期相差不超过 {:.1f} 倍。更小的 E 值因命中不足而未作判断。</translation>
    </message>
    <message>
        <source>Far out, the curve rises above the band of counting error: {} false hits at E = {:.2g}, where {:.2g} were promised. Chance, repeated spectra of one peptide, or E-values that are too small can do that.</source>
        <translation>曲线在远端高出计数误差带：有 {} 个错误命中（E = {:.2g}），而预期为 {:.2g} 个。偶然、同一肽段的重复谱图或过小的 E 值都可能造成这种情况。</translation>
    </message>
    <message>
        <source>Decoys are {} of its {} best peptides, where chance would give {:.0f}.</source>
        <translation>其最佳的 {1} 条肽段中有 {0} 条是诱饵，而随机情况下应为 {2:.0f} 条。</translation>
    </message>
    <message>
        <source>Its best hit is in {}, which is no protein of Peptail&apos;s random databases.</source>
        <translation>其最佳命中位于 {}，这不是 Peptail 随机数据库中的蛋白质。</translation>
    </message>
    <message>
        <source>{} of its hits have E under {:.1g}, as true hits would.</source>
        <translation>其中 {} 个命中的 E 低于 {:.1g}，与真实命中相似。</translation>
    </message>
    <message>
        <source>{} looks like a search of a real database. If so, its best hits are true and what follows is wrong: search a random database instead.</source>
        <translation>{} 看起来是对真实数据库的搜索。若是如此，其最佳命中是真实的，下面的结论有误：请改为搜索随机数据库。</translation>
    </message>
    <message>
        <source>{} needs the decoys, so it cannot be cut at an FDR</source>
        <translation>{} 需要诱饵，因此不能按 FDR 截取</translation>
    </message>
    <message>
        <source>no hit is left to export, and {} must have one</source>
        <translation>没有可导出的命中，而 {} 至少需要一个</translation>
    </message>
    <message>
        <source>These results have no hit to learn from.</source>
        <translation>这些结果中没有可供学习的命中。</translation>
    </message>
    <message>
        <source>This search has no decoys. Learn from the example instead.</source>
        <translation>此搜索没有诱饵。请改用示例学习。</translation>
    </message>
    <message>
        <source>This takes {} confidently identified spectra, and the run has {} that suit.</source>
        <translation>这需要 {} 张可靠鉴定的谱图，而该实验只有 {} 张合适。</translation>
    </message>
    <message>
        <source>The predicted peaks are all equally strong.</source>
        <translation>预测的峰强度全部相同。</translation>
    </message>
    <message>
        <source>{}, if every hit is false</source>
        <translation>{}（假设所有命中均为错误）</translation>
    </message>
    <message>
        <source>{} such databases were pooled.</source>
        <translation>合并了 {} 个这样的数据库。</translation>
    </message>
    <message>
        <source>It would take {} random databases to judge down to E = {}.</source>
        <translation>需要 {} 个随机数据库才能判断到 E = {}。</translation>
    </message>
    <message>
        <source>{0} ppm is tighter than instruments measure, so most true hits would be lost. Did you mean {0} Da?</source>
        <translation>{0} ppm 比仪器的测量精度更窄，大多数真实命中会丢失。您是指 {0} Da 吗？</translation>
    </message>
    <message>
        <source>{} Da is tighter than instruments measure, so most true hits would be lost.</source>
        <translation>{} Da 比仪器的测量精度更窄，大多数真实命中会丢失。</translation>
    </message>
    <message>
        <source>{0} Da is wider than instruments need, so the search would be slow. Did you mean {0} ppm?</source>
        <translation>{0} Da 超出仪器所需，搜索会很慢。您是指 {0} ppm 吗？</translation>
    </message>
    <message>
        <source>{} has a rounded mass, which accurate spectra will not match. Give its decimals, or pick it by name.</source>
        <translation>{} 的质量经过取整，无法与高精度谱图匹配。请给出小数，或按名称选择。</translation>
    </message>
    <message>
        <source>{} is fixed too, so no peptide is searched without it.</source>
        <translation>{} 同时也是固定修饰，因此不会搜索不带它的肽段。</translation>
    </message>
    <message>
        <source>None will be searched, since a peptide may have at most 0.</source>
        <translation>不会搜索任何可变修饰，因为每条肽段最多允许 0 个。</translation>
    </message>
    <message>
        <source>{} labels both K and the peptide&apos;s N terminus, but only one of them is listed.</source>
        <translation>{} 同时标记 K 和肽段 N 端，但只列出了其中之一。</translation>
    </message>
    <message>
        <source>Its E-values are too low: chance hits are more common than they say.</source>
        <translation>其 E 值偏低：随机命中比它所表示的更常见。</translation>
    </message>
    <message>
        <source>Peak ranks</source>
        <translation>峰的排名</translation>
    </message>
    <message>
        <source>Log intensities (Rscore)</source>
        <translation>对数强度（Rscore）</translation>
    </message>
    <message>
        <source>Cross-correlation (XCorr)</source>
        <translation>互相关（XCorr）</translation>
    </message>
    <message>
        <source>Ion counts and intensity (hyperscore)</source>
        <translation>离子数与强度（hyperscore）</translation>
    </message>
    <message>
        <source>Dot product (K-score)</source>
        <translation>点积（K-score）</translation>
    </message>
    <message>
        <source>Matched peaks (pp)</source>
        <translation>匹配峰数（pp）</translation>
    </message>
    <message>
        <source>Matched intensity (pp2)</source>
        <translation>匹配强度（pp2）</translation>
    </message>
    <message>
        <source>Descriptive score</source>
        <translation>描述性得分</translation>
    </message>
    <message>
        <source>all possible peptides</source>
        <translation>所有可能的肽段</translation>
    </message>
    <message>
        <source>random peptides</source>
        <translation>随机肽段</translation>
    </message>
    <message>
        <source>the other candidates</source>
        <translation>其他候选肽段</translation>
    </message>
    <message>
        <source>a formula for chance</source>
        <translation>随机概率公式</translation>
    </message>
    <message>
        <source>{} against {}</source>
        <translation>{}，对照{}</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>推荐</translation>
    </message>
    <message>
        <source>For comparison</source>
        <translation>供比较</translation>
    </message>
    <message>
        <source>With E-values that cannot be trusted</source>
        <translation>E 值不可信</translation>
    </message>
    <message>
        <source>{} is no entry of Unimod</source>
        <translation>{} 不是 Unimod 的条目</translation>
    </message>
    <message>
        <source>{} had another mass in a Unimod file that was read before; start Peptail again</source>
        <translation>{} 在先前读取的 Unimod 文件中质量不同；请重新启动 Peptail</translation>
    </message>
    <message>
        <source>the database has more than {} kinds of known modification</source>
        <translation>数据库的已知修饰超过 {} 种</translation>
    </message>
    <message>
        <source>a modification lacks its title, record_id or mono_mass</source>
        <translation>某个修饰缺少 title、record_id 或 mono_mass</translation>
    </message>
    <message>
        <source>{} cannot be written in ProForma</source>
        <translation>{} 无法用 ProForma 书写</translation>
    </message>
    <message>
        <source>it holds no modification; it must be Unimod&apos;s unimod.xml</source>
        <translation>其中没有任何修饰；它必须是 Unimod 的 unimod.xml</translation>
    </message>
    <message>
        <source>a hit&apos;s site probabilities cannot be read</source>
        <translation>无法读取某个命中的位点概率</translation>
    </message>
    <message>
        <source>give the lowest and the highest shift in Da, like -150,500</source>
        <translation>请给出最小和最大偏移（Da），如 -150,500</translation>
    </message>
    <message>
        <source>the highest shift must be at least 1 Da above the lowest</source>
        <translation>最大偏移必须至少比最小偏移大 1 Da</translation>
    </message>
    <message>
        <source>an open search needs the score rank, the null model saddlepoint and the database size candidates</source>
        <translation>开放式搜索需要打分 rank、零模型 saddlepoint 和数据库大小 candidates</translation>
    </message>
    <message>
        <source>{} candidates, each with the shift on one residue</source>
        <translation>{} 条候选肽段，每条的偏移位于一个残基上</translation>
    </message>
    <message>
        <source>the table has more than the limit of {} lines</source>
        <translation>表格超过了 {} 行的上限</translation>
    </message>
    <message>
        <source>a quoted cell is not closed</source>
        <translation>带引号的单元格未闭合</translation>
    </message>
    <message>
        <source>a design needs the columns file and sample, and a row under them for each run or channel</source>
        <translation>实验设计需要 file 和 sample 列，其下每次运行或每个通道一行</translation>
    </message>
    <message>
        <source>the fraction {} is not a whole number</source>
        <translation>组分 {} 不是整数</translation>
    </message>
    <message>
        <source>the row has more cells than the header; quote a name that holds the separator</source>
        <translation>该行的单元格多于表头；含分隔符的名称请加引号</translation>
    </message>
    <message>
        <source>there is no channel {}; write it like 126, 127N, 114 or heavy</source>
        <translation>没有通道 {}；请写成 126、127N、114 或 heavy 的形式</translation>
    </message>
    <message>
        <source>the row needs a file and a sample</source>
        <translation>该行需要文件和样品</translation>
    </message>
    <message>
        <source>line {} has the file {} too, and the two rows need different channels</source>
        <translation>第 {} 行也有文件 {}，这两行需要不同的通道</translation>
    </message>
    <message>
        <source>line {} gives the file {} another fraction</source>
        <translation>第 {} 行为文件 {} 指定了另一个组分</translation>
    </message>
    <message>
        <source>line {} gives the sample {} another condition</source>
        <translation>第 {} 行为样品 {} 指定了另一个条件</translation>
    </message>
    <message>
        <source>a table of impurities needs headings like -2, -1, +1 and +2, and a row under them for each channel</source>
        <translation>杂质表需要 -2、-1、+1、+2 之类的表头，其下每个通道一行</translation>
    </message>
    <message>
        <source>the channel {} is listed twice</source>
        <translation>通道 {} 出现了两次</translation>
    </message>
    <message>
        <source>{} is not a percentage</source>
        <translation>{} 不是百分比</translation>
    </message>
    <message>
        <source>the impurities of the channel {} outweigh its own peak</source>
        <translation>通道 {} 的杂质超过了其自身的峰</translation>
    </message>
    <message>
        <source>its quantities cannot be read</source>
        <translation>无法读取其定量数据</translation>
    </message>
    <message>
        <source>the file {} is not among the runs, and was not found</source>
        <translation>文件 {} 不在各运行之中，也未被找到</translation>
    </message>
    <message>
        <source>it was searched with other reporter impurities than {}</source>
        <translation>其搜索所用的报告离子杂质与 {} 不同</translation>
    </message>
    <message>
        <source>Quantifying</source>
        <translation>正在定量</translation>
    </message>
    <message>
        <source>it has no row for the file {}</source>
        <translation>其中没有文件 {} 的行</translation>
    </message>
    <message>
        <source>several of its files could be {}; give their paths</source>
        <translation>其中有多个文件可能是 {}；请给出路径</translation>
    </message>
    <message>
        <source>its file {} could be {} or {}; give their paths</source>
        <translation>其中的文件 {} 可能是 {} 或 {}；请给出路径</translation>
    </message>
    <message>
        <source>it has the channel {}, but the search has no label; set the experiment</source>
        <translation>其中有通道 {}，但搜索没有标记；请设置实验类型</translation>
    </message>
    <message>
        <source>the search&apos;s label has no channel {}, only {}</source>
        <translation>搜索的标记没有通道 {}，只有 {}</translation>
    </message>
    <message>
        <source>packed numbers cannot be read</source>
        <translation>无法读取压缩存储的数值</translation>
    </message>
    <message>
        <source>a run&apos;s MS1 scans cannot be read</source>
        <translation>无法读取某次运行的 MS1 扫描</translation>
    </message>
    <message>
        <source>this build of Peptail cannot find homologs, as it lacks the library parasail</source>
        <translation>此版本的 Peptail 缺少 parasail 库，无法查找同源蛋白质</translation>
    </message>
    <message>
        <source>it cannot be written: another program has it open</source>
        <translation>无法写入：另一个程序已将其打开</translation>
    </message>
    <message>
        <source>it has been moved, removed or replaced</source>
        <translation>该文件已被移动、删除或替换</translation>
    </message>
    <message>
        <source>converter must be the path of msconvert or ThermoRawFileParser, and {} is not</source>
        <translation>converter 必须是 msconvert 或 ThermoRawFileParser 的路径，而 {} 不是</translation>
    </message>
    <message>
        <source>it needs a converter, and none was found; install {}, or give its path in the setting converter</source>
        <translation>该文件需要转换程序，但未找到；请安装 {}，或在设置 converter 中给出其路径</translation>
    </message>
    <message>
        <source>no temporary folder can be made for a converted run: {}</source>
        <translation>无法为转换后的运行创建临时文件夹：{}</translation>
    </message>
    <message>
        <source>{} could not convert it, and ended with status {}: {}</source>
        <translation>{} 无法转换该文件，退出状态为 {}：{}</translation>
    </message>
    <message>
        <source>it holds {} runs; convert it with msconvert, and search those</source>
        <translation>其中含有 {} 次运行；请用 msconvert 转换后再搜索</translation>
    </message>
    <message>
        <source>as converted to mzML{}</source>
        <translation>转换为 mzML 之后{}</translation>
    </message>
    <message>
        <source>Converting {}: {:.0f}%</source>
        <translation>正在转换 {}：{:.0f}%</translation>
    </message>
    <message>
        <source>Converting {}</source>
        <translation>正在转换 {}</translation>
    </message>
    <message>
        <source>it cannot be started: {}</source>
        <translation>无法启动：{}</translation>
    </message>
    <message>
        <source>the heading {} names no isotope; write it like -1, +2 or +15N</source>
        <translation>表头 {} 不是同位素的名称；请写成 -1、+2 或 +15N 的形式</translation>
    </message>
</context>
<context>
    <name>Stored</name>
    <message>
        <source>peptides left out for holding B, X or Z</source>
        <translation>因含 B、X 或 Z 而略去的肽段</translation>
    </message>
    <message>
        <source>The database has {} decoy proteins of its own, so none were made.</source>
        <translation>数据库自带 {} 个诱饵蛋白质，因此未另行生成。</translation>
    </message>
    <message>
        <source>There are too few confident hits for a 1% FDR, which takes at least 100. The E-values hold all the same.</source>
        <translation>高可信命中太少，达不到 1% FDR（至少需要 100 个）。E 值仍然有效。</translation>
    </message>
    <message>
        <source>The search resumed at run {} of {}.</source>
        <translation>搜索从第 {} 个实验（共 {} 个）继续。</translation>
    </message>
    <message>
        <source>This is shard {} of {}. Rescoring and the FDR wait for the merge.</source>
        <translation>这是第 {} 个分片（共 {} 个）。重打分和 FDR 留待合并时计算。</translation>
    </message>
    <message>
        <source>no candidate peptide</source>
        <translation>没有候选肽段</translation>
    </message>
    <message>
        <source>{} around {:+}ppm</source>
        <translation>{}（中心为 {:+}ppm）</translation>
    </message>
    <message>
        <source>The preset auto chose {} from {} confident hits of a first pass: precursors within {:s}, fragments within {:s}.</source>
        <translation>预设 auto 根据初搜的 {1} 个高可信命中选择了 {0}：母离子容差 {2:s}，碎片容差 {3:s}。</translation>
    </message>
    <message>
        <source>The preset auto chose high-res since a first pass had too few confident hits and the spectra are declared as high-resolution: precursors within {:s}, fragments within {:s}.</source>
        <translation>初搜的高可信命中太少，而谱图标明为高分辨，因此预设 auto 选择了 high-res：母离子容差 {:s}，碎片容差 {:s}。</translation>
    </message>
    <message>
        <source>The preset auto chose ion-trap since a first pass had too few confident hits and the spectra are not declared as high-resolution: precursors within {:s}, fragments within {:s}.</source>
        <translation>初搜的高可信命中太少，且谱图未标明为高分辨，因此预设 auto 选择了 ion-trap：母离子容差 {:s}，碎片容差 {:s}。</translation>
    </message>
    <message>
        <source>Precursors and fragments from an Orbitrap or a time-of-flight analyser</source>
        <translation>母离子和碎片均来自 Orbitrap 或飞行时间分析器</translation>
    </message>
    <message>
        <source>Fragments from an ion trap. If the precursors are from an Orbitrap, set their tolerance in ppm</source>
        <translation>碎片来自离子阱。若母离子来自 Orbitrap，请以 ppm 设置其容差</translation>
    </message>
    <message>
        <source>RAId_DbS as published: any number of missed cleavages, and non-canonical N termini</source>
        <translation>与论文一致的 RAId_DbS：不限漏切位点数，并允许非典型 N 端</translation>
    </message>
    <message>
        <source>The likelihood model is the shipped one, for want of confident hits.</source>
        <translation>因高可信命中不足，使用的是内置的似然模型。</translation>
    </message>
    <message>
        <source>The likelihood model was trained on this run at charge {}.</source>
        <translation>似然模型用本次实验中电荷为 {} 的谱图训练。</translation>
    </message>
    <message>
        <source>Hits are ranked by E-value, since rescoring needs decoys.</source>
        <translation>重打分需要诱饵，因此命中按 E 值排序。</translation>
    </message>
    <message>
        <source>Hits are ranked by E-value, since rescoring needs more confident hits.</source>
        <translation>重打分需要更多高可信命中，因此命中按 E 值排序。</translation>
    </message>
    <message>
        <source>{:s} From {} to {}.</source>
        <translation>{:s}取值 {} 到 {}。</translation>
    </message>
    <message>
        <source>{:s} Within {}-{}.</source>
        <translation>{:s}范围为 {}-{}。</translation>
    </message>
    <message>
        <source>{:s} At most {} or {}.</source>
        <translation>{:s}最大为 {} 或 {}。</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>A set of values for a kind of instrument. Any other setting overrides it.</source>
        <translation>适用于某类仪器的一组值。其他任何设置都优先于它。</translation>
    </message>
    <message>
        <source>Precursor tolerance</source>
        <translation>母离子容差</translation>
    </message>
    <message>
        <source>How far a peptide&apos;s neutral mass may be from the precursor&apos;s, either way.</source>
        <translation>肽段的中性质量可以高于或低于母离子多少。</translation>
    </message>
    <message>
        <source>Fragment tolerance</source>
        <translation>碎片容差</translation>
    </message>
    <message>
        <source>How far a peak&apos;s m/z may be from an ion&apos;s, either way.</source>
        <translation>谱峰的 m/z 可以高于或低于离子多少。</translation>
    </message>
    <message>
        <source>Precursor offset (ppm)</source>
        <translation>母离子偏移 (ppm)</translation>
    </message>
    <message>
        <source>How much too high the instrument reads a precursor&apos;s mass, in ppm.</source>
        <translation>仪器测得的母离子质量偏高多少，单位为 ppm。</translation>
    </message>
    <message>
        <source>Fragment offset (ppm)</source>
        <translation>碎片偏移 (ppm)</translation>
    </message>
    <message>
        <source>How much too high it reads a fragment&apos;s m/z, in ppm.</source>
        <translation>仪器测得的碎片 m/z 偏高多少，单位为 ppm。</translation>
    </message>
    <message>
        <source>Isotope errors</source>
        <translation>同位素误差</translation>
    </message>
    <message>
        <source>Which isotope peaks the instrument may have taken for the monoisotopic one. From -3 to 5.</source>
        <translation>仪器可能把哪些同位素峰当成了单同位素峰。取值 -3 到 5。</translation>
    </message>
    <message>
        <source>Charges if unknown</source>
        <translation>电荷未知时尝试</translation>
    </message>
    <message>
        <source>The precursor charges tried where the file gives none.</source>
        <translation>文件未给出电荷时所尝试的母离子电荷。</translation>
    </message>
    <message>
        <source>Fewest peaks</source>
        <translation>最少峰数</translation>
    </message>
    <message>
        <source>A spectrum with fewer peaks is skipped.</source>
        <translation>峰数更少的谱图将被跳过。</translation>
    </message>
    <message>
        <source>Enzyme</source>
        <translation>酶</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>酶切特异性</translation>
    </message>
    <message>
        <source>Which ends of a peptide the enzyme must explain: both (full), the C terminus (nntc, with RAId_DbS&apos;s tag filter), either (semi) or neither (none).</source>
        <translation>肽段的哪些末端必须符合酶切规则：两端 (full)、C 端 (nntc，配合 RAId_DbS 的标签过滤)、任一端 (semi) 或不作要求 (none)。</translation>
    </message>
    <message>
        <source>Missed cleavages</source>
        <translation>漏切位点</translation>
    </message>
    <message>
        <source>The most uncut sites in a peptide.</source>
        <translation>一条肽段中未切开位点的最大数目。</translation>
    </message>
    <message>
        <source>Peptide length</source>
        <translation>肽段长度</translation>
    </message>
    <message>
        <source>In residues.</source>
        <translation>以残基计。</translation>
    </message>
    <message>
        <source>Peptide mass</source>
        <translation>肽段质量</translation>
    </message>
    <message>
        <source>Neutral, in Da.</source>
        <translation>中性质量，单位为 Da。</translation>
    </message>
    <message>
        <source>Clip initial Met</source>
        <translation>切除起始 Met</translation>
    </message>
    <message>
        <source>Also search each protein without its first Met.</source>
        <translation>同时搜索去掉首个 Met 的蛋白质。</translation>
    </message>
    <message>
        <source>Fixed modifications</source>
        <translation>固定修饰</translation>
    </message>
    <message>
        <source>Always present. A site and a mass or Unimod name, like C+57.021464 or nterm+TMT6plex, or none.</source>
        <translation>始终存在。写作位点加质量或 Unimod 名称，如 C+57.021464 或 nterm+TMT6plex；没有则写 none。</translation>
    </message>
    <message>
        <source>Variable modifications</source>
        <translation>可变修饰</translation>
    </message>
    <message>
        <source>Most variable modifications</source>
        <translation>可变修饰数上限</translation>
    </message>
    <message>
        <source>In one peptide.</source>
        <translation>针对一条肽段。</translation>
    </message>
    <message>
        <source>Decoys</source>
        <translation>诱饵</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>How a peptide is compared with a spectrum.</source>
        <translation>比较肽段与谱图的方法。</translation>
    </message>
    <message>
        <source>Null model</source>
        <translation>零模型</translation>
    </message>
    <message>
        <source>Weight Rscore by mass error</source>
        <translation>Rscore 按质量误差加权</translation>
    </message>
    <message>
        <source>Rscore weights a peak by exp(-|mass error|). Otherwise all weights are 1.</source>
        <translation>Rscore 以 exp(-|质量误差|) 为谱峰加权；否则权重均为 1。</translation>
    </message>
    <message>
        <source>Rscore intensity cut-off</source>
        <translation>Rscore 强度阈值</translation>
    </message>
    <message>
        <source>Rscore divides intensities by this and drops those under 1.</source>
        <translation>Rscore 把强度除以此值，并舍弃小于 1 的峰。</translation>
    </message>
    <message>
        <source>Fit of Eq. 17</source>
        <translation>式 17 的拟合方式</translation>
    </message>
    <message>
        <source>The null model clt fits C, beta and gamma to all peptides, or (fixed-n) only C to those of each length.</source>
        <translation>零模型 clt 对全部肽段拟合 C、beta 和 gamma，或 (fixed-n) 对每种长度的肽段只拟合 C。</translation>
    </message>
    <message>
        <source>Goodness cut-off</source>
        <translation>拟合优度阈值</translation>
    </message>
    <message>
        <source>Effective database size</source>
        <translation>有效数据库大小</translation>
    </message>
    <message>
        <source>What a P-value is multiplied by: all candidates, or RAId_DbS&apos;s sizes by Eq. 24 or Eq. 25, which favour canonical peptides with few missed cleavages.</source>
        <translation>P 值所乘的数：全部候选肽段数，或 RAId_DbS 按式 24、式 25 得到的大小，后者偏向漏切少的典型肽段。</translation>
    </message>
    <message>
        <source>Rescore</source>
        <translation>重打分</translation>
    </message>
    <message>
        <source>Rank hits by a discriminant that is trained on the run, and not by E-value alone.</source>
        <translation>按在本次实验上训练的判别函数为命中排序，而不只看 E 值。</translation>
    </message>
    <message>
        <source>Fragment model file</source>
        <translation>碎片模型文件</translation>
    </message>
    <message>
        <source>The fragment-model.tsv of an earlier search, to use without training it again.</source>
        <translation>先前搜索得到的 fragment-model.tsv，直接使用而不再训练。</translation>
    </message>
    <message>
        <source>Spectral library file</source>
        <translation>谱图库文件</translation>
    </message>
    <message>
        <source>An MSP library whose intensities stand in for the predicted ones.</source>
        <translation>MSP 谱图库，用其中的强度代替预测强度。</translation>
    </message>
    <message>
        <source>Co-eluted peptides</source>
        <translation>共洗脱肽段</translation>
    </message>
    <message>
        <source>Hits per spectrum</source>
        <translation>每张谱图的命中数</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>线程数</translation>
    </message>
    <message>
        <source>0 uses every core. The results do not depend on it.</source>
        <translation>0 表示使用全部核心。结果与此无关。</translation>
    </message>
    <message>
        <source>Memory limit (GB)</source>
        <translation>内存上限 (GB)</translation>
    </message>
    <message>
        <source>negative ions</source>
        <translation>负离子</translation>
    </message>
    <message>
        <source>no precursor</source>
        <translation>没有母离子</translation>
    </message>
    <message>
        <source>no peaks</source>
        <translation>没有谱峰</translation>
    </message>
    <message>
        <source>too few peaks</source>
        <translation>谱峰太少</translation>
    </message>
    <message>
        <source>x = e^−XCorr · (10⁹/size)^{}, E = {}</source>
        <translation>x = e^−XCorr · (10⁹/大小)^{}，E = {}</translation>
    </message>
    <message>
        <source>x = E-value · (10⁹/size)^{}, E = {}</source>
        <translation>x = E 值 · (10⁹/大小)^{}，E = {}</translation>
    </message>
    <message>
        <source>One laboratory&apos;s formula for {} on its own instruments (Alves et al. 2007, Table 2). It may not hold for yours.</source>
        <translation>某实验室在其仪器上为 {} 得到的公式（Alves 等，2007，表 2），未必适用于您的仪器。</translation>
    </message>
    <message>
        <source>Fitted to {} false hits in {} searches of {:.3g} to {:.3g} random residues.</source>
        <translation>拟合自 {1} 次搜索中的 {0} 个错误命中，随机残基数为 {2:.3g} 到 {3:.3g}。</translation>
    </message>
    <message>
        <source>Peptail results</source>
        <translation>Peptail 结果</translation>
    </message>
    <message>
        <source>Comet table</source>
        <translation>Comet 表格</translation>
    </message>
    <message>
        <source>Sage table</source>
        <translation>Sage 表格</translation>
    </message>
    <message>
        <source>MS-GF+ table</source>
        <translation>MS-GF+ 表格</translation>
    </message>
    <message>
        <source>FragPipe table</source>
        <translation>FragPipe 表格</translation>
    </message>
    <message>
        <source>OMSSA table</source>
        <translation>OMSSA 表格</translation>
    </message>
    <message>
        <source>Peptail table</source>
        <translation>Peptail 表格</translation>
    </message>
    <message>
        <source>Percolator pin</source>
        <translation>Percolator pin 文件</translation>
    </message>
    <message>
        <source>table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>PSMs, with verdicts</source>
        <translation>PSM（含判定）</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>肽段</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>蛋白质</translation>
    </message>
    <message>
        <source>Percolator input</source>
        <translation>Percolator 输入</translation>
    </message>
    <message>
        <source>Matched ions</source>
        <translation>匹配的离子</translation>
    </message>
    <message>
        <source>RAId_DbS report</source>
        <translation>RAId_DbS 报告</translation>
    </message>
    <message>
        <source>FASTA files that may be cut short, as their last line has no line end</source>
        <translation>末行没有换行符、可能被截断的 FASTA 文件</translation>
    </message>
    <message>
        <source>FASTA headers with no sequence</source>
        <translation>没有序列的 FASTA 标题行</translation>
    </message>
    <message>
        <source>repeated FASTA accessions</source>
        <translation>重复的 FASTA 登录号</translation>
    </message>
    <message>
        <source>library entries left out for an unknown modification, a wrong mass or too few peaks</source>
        <translation>因修饰未知、质量有误或峰太少而略去的谱图库条目</translation>
    </message>
    <message>
        <source>DTA spectra that repeat the one before at another charge, searched as one</source>
        <translation>以不同电荷重复前一张、已合并搜索的 DTA 谱图</translation>
    </message>
    <message>
        <source>spectra with peaks left out for a negative or impossible value</source>
        <translation>因数值为负或不可能而略去部分峰的谱图</translation>
    </message>
    <message>
        <source>files with decimal commas</source>
        <translation>以逗号作小数点的文件</translation>
    </message>
    <message>
        <source>files that may be cut short, as their last line has no line end</source>
        <translation>末行没有换行符、可能被截断的文件</translation>
    </message>
    <message>
        <source>files that may be cut short, as their last spectrum has no peaks</source>
        <translation>最后一张谱图没有峰、可能被截断的文件</translation>
    </message>
    <message>
        <source>spectra with no selected ion, searched at their isolation target</source>
        <translation>没有选定离子、按隔离目标值搜索的谱图</translation>
    </message>
    <message>
        <source>The calibration: {:s}</source>
        <translation>校准：{:s}</translation>
    </message>
    <message>
        <source>proteins that are named like decoys but were taken as targets; the setting decoy-tag says otherwise</source>
        <translation>名称像诱饵但被当作目标的蛋白质；可用设置 decoy-tag 更改</translation>
    </message>
    <message>
        <source>no header has the decoy tag {}, so the database&apos;s own marks were looked for</source>
        <translation>没有标题行带有诱饵标记 {}，因此改为查找数据库自身的标记</translation>
    </message>
    <message>
        <source>spectra from the unknown analyser {}</source>
        <translation>来自未知分析器 {} 的谱图</translation>
    </message>
    <message>
        <source>spectra from {}, whose ions Peptail has no model of and takes as {}</source>
        <translation>来自 {} 的谱图，Peptail 没有其离子的模型，按 {} 处理</translation>
    </message>
    <message>
        <source>spectra with the unknown activation {}, whose ions are taken as {}</source>
        <translation>活化方式 {} 未知的谱图，其离子按 {} 处理</translation>
    </message>
    <message>
        <source>spectra with the unknown INSTRUMENT {}</source>
        <translation>INSTRUMENT {} 未知的谱图</translation>
    </message>
    <message>
        <source>spectra whose scan number cannot be read</source>
        <translation>无法读取扫描号的谱图</translation>
    </message>
    <message>
        <source>spectra whose S and Z lines disagree on the precursor, searched at both</source>
        <translation>S 行与 Z 行的母离子不一致的谱图，两者均已搜索</translation>
    </message>
    <message>
        <source>spectra whose retention time cannot be read</source>
        <translation>无法读取保留时间的谱图</translation>
    </message>
    <message>
        <source>spectra whose ion mobility cannot be read</source>
        <translation>无法读取离子淌度的谱图</translation>
    </message>
    <message>
        <source>spectra whose isolation window cannot be read</source>
        <translation>无法读取隔离窗口的谱图</translation>
    </message>
    <message>
        <source>spectra of {} whose isolation windows look like data-independent acquisition (DIA), which Peptail is not made for: it searches only each window&apos;s stated m/z</source>
        <translation>{} 中隔离窗口看似数据非依赖采集 (DIA) 的谱图，Peptail 不适用于此：它只搜索每个窗口标明的 m/z</translation>
    </message>
    <message>
        <source>MS1 scans that cannot be read, and gave no precursors</source>
        <translation>无法读取、未给出母离子的 MS1 扫描</translation>
    </message>
    <message>
        <source>{} holds no MS2 spectrum</source>
        <translation>{} 中没有 MS2 谱图</translation>
    </message>
    <message>
        <source>verdicts and notes that stay in the parts, since their hits are no longer listed</source>
        <translation>留在各分片中的判定和备注，因为其命中已不再列出</translation>
    </message>
    <message>
        <source>The preset stays auto, since each run and analyser is measured by itself.</source>
        <translation>预设保持为 auto，因为每个实验和分析器都单独测定。</translation>
    </message>
    <message>
        <source>The database has {} decoy proteins of its own. Decoys were made for the {} targets that had none.</source>
        <translation>数据库自带 {} 个诱饵蛋白质。已为没有诱饵的 {} 个目标生成诱饵。</translation>
    </message>
    <message>
        <source>target proteins without a decoy, so the database&apos;s decoys were not used for the FDR; set decoys to auto</source>
        <translation>没有诱饵的目标蛋白质，因此数据库的诱饵未用于 FDR；请将 decoys 设为 auto</translation>
    </message>
    <message>
        <source>decoy proteins left out, since they would outnumber the targets</source>
        <translation>被略去的诱饵蛋白质，否则诱饵会多于目标</translation>
    </message>
    <message>
        <source>proteins that are all decoys, so nothing can be identified; see the setting decoy-tag</source>
        <translation>全部为诱饵的蛋白质，因此无法鉴定任何结果；请参见设置 decoy-tag</translation>
    </message>
    <message>
        <source>spectra with miscalibrated E-values</source>
        <translation>E 值校准有误的谱图</translation>
    </message>
    <message>
        <source>Without decoys, nothing can estimate the FDR of this score, so every q-value is 1.</source>
        <translation>没有诱饵就无法估计此打分的 FDR，因此所有 q 值均为 1。</translation>
    </message>
    <message>
        <source>There are too few confident hits for a 1% FDR, which takes at least 100.</source>
        <translation>可信命中太少，达不到 1% FDR；这至少需要 100 个。</translation>
    </message>
    <message>
        <source>{} spectra from an ion trap were searched with fragments within {}.</source>
        <translation>{} 张离子阱谱图以 {} 的碎片容差进行了搜索。</translation>
    </message>
    <message>
        <source>spectra declared to be from an ion trap but searched with a high-resolution fragment tolerance; see the setting ion-trap-tol</source>
        <translation>标明来自离子阱、却以高分辨碎片容差搜索的谱图；请参见设置 ion-trap-tol</translation>
    </message>
    <message>
        <source>nothing was searched: every spectrum was skipped, most often for {:s}</source>
        <translation>未进行任何搜索：所有谱图均被跳过，最常见的原因是{:s}</translation>
    </message>
    <message>
        <source>hits whose proteins take more than the 32,767 characters of an Excel cell; the tables have them whole, but Excel will cut or spill them</source>
        <translation>蛋白质列表超过 Excel 单元格 32,767 个字符上限的命中；表格中是完整的，但 Excel 会将其截断或溢出</translation>
    </message>
    <message>
        <source>Those whose best or co-eluted hit it is</source>
        <translation>以它为最佳命中或共洗脱命中的谱图</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>谱图</translation>
    </message>
    <message>
        <source>The lowest among its spectra</source>
        <translation>其各谱图中的最低值</translation>
    </message>
    <message>
        <source>E-value</source>
        <translation>E 值</translation>
    </message>
    <message>
        <source>The lowest false discovery rate at which this is accepted</source>
        <translation>接受此项所需的最低错误发现率</translation>
    </message>
    <message>
        <source>q-value</source>
        <translation>q 值</translation>
    </message>
    <message>
        <source>Of its peptides</source>
        <translation>其各肽段的</translation>
    </message>
    <message>
        <source>Distinct sequences at 5% peptide FDR</source>
        <translation>5% 肽段 FDR 下的不同序列数</translation>
    </message>
    <message>
        <source>The peptides that no other group has</source>
        <translation>其他组都没有的肽段</translation>
    </message>
    <message>
        <source>Unique</source>
        <translation>唯一</translation>
    </message>
    <message>
        <source>Of its best peptide</source>
        <translation>其最佳肽段的</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s protein score</source>
        <translation>MassMatrix 的蛋白质得分</translation>
    </message>
    <message>
        <source>Descriptive</source>
        <translation>描述性得分</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s protein pp. It is no significance: decoys reach over 100. Go by the q-value</source>
        <translation>MassMatrix 的蛋白质 pp。它不是显著性：诱饵也能超过 100。请以 q 值为准</translation>
    </message>
    <message>
        <source>pp</source>
        <translation>pp</translation>
    </message>
    <message>
        <source>Precursor charge</source>
        <translation>母离子电荷</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>越高越好</translation>
    </message>
    <message>
        <source>How many of the spectrum&apos;s candidates, decoys included, would score this well by chance</source>
        <translation>该谱图的候选肽段（含诱饵）中，随机达到此得分的预期个数</translation>
    </message>
    <message>
        <source>Of the precursor, as the file recorded it</source>
        <translation>文件所记录的母离子值</translation>
    </message>
    <message>
        <source>m/z</source>
        <translation>m/z</translation>
    </message>
    <message>
        <source>Neutral and monoisotopic, in Da</source>
        <translation>中性单同位素质量，单位 Da</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Observed less calculated precursor mass, less any isotope error. Empty if no precursor was seen</source>
        <translation>母离子观测质量减去计算质量，已扣除同位素误差。未见母离子时为空</translation>
    </message>
    <message>
        <source>ppm</source>
        <translation>ppm</translation>
    </message>
    <message>
        <source>Of the null model, where the search tested it. For evd, the correlation of its maxima</source>
        <translation>零模型的拟合优度（若搜索时做了检验）。对 evd 而言是其极大值的相关系数</translation>
    </message>
    <message>
        <source>Goodness</source>
        <translation>拟合优度</translation>
    </message>
    <message>
        <source>The chance that at least one candidate scores this well by chance</source>
        <translation>至少一个候选肽段随机达到此得分的概率</translation>
    </message>
    <message>
        <source>DPV</source>
        <translation>DPV</translation>
    </message>
    <message>
        <source>The q-value from the E-values alone, without decoys. Empty if they are miscalibrated</source>
        <translation>仅由 E 值得出、不用诱饵的 q 值。E 值校准有误时为空</translation>
    </message>
    <message>
        <source>Sorić q</source>
        <translation>Sorić q 值</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s descriptive score</source>
        <translation>MassMatrix 的描述性得分</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s −log₁₀ P of so many matched peaks. It is no significance: go by the E-value</source>
        <translation>MassMatrix 中匹配到这么多峰的 −log₁₀ P。它不是显著性：请以 E 值为准</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s −log₁₀ P of so much matched intensity. It is no significance: go by the E-value</source>
        <translation>MassMatrix 中匹配到这么多强度的 −log₁₀ P。它不是显著性：请以 E 值为准</translation>
    </message>
    <message>
        <source>pp2</source>
        <translation>pp2</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s confidence level of pp. It is no significance: go by the E-value</source>
        <translation>MassMatrix 中 pp 的置信水平。它不是显著性：请以 E 值为准</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s confidence level of pp2. It is no significance: go by the E-value</source>
        <translation>MassMatrix 中 pp2 的置信水平。它不是显著性：请以 E 值为准</translation>
    </message>
    <message>
        <source>Confidence 2</source>
        <translation>置信度 2</translation>
    </message>
    <message>
        <source>ln of how much better the predicted spectrum explains the peaks than noise does</source>
        <translation>预测谱图比噪声更好地解释各峰的倍数的自然对数</translation>
    </message>
    <message>
        <source>Likelihood</source>
        <translation>似然</translation>
    </message>
    <message>
        <source>Its share of the likelihood among the spectrum&apos;s five best hits. It is no significance: a wrong hit often has over 0.99. Go by the E-value or the PEP</source>
        <translation>它在该谱图五个最佳命中的似然中所占的份额。它不是显著性：错误命中也常超过 0.99。请以 E 值或 PEP 为准</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Posterior error probability: the chance that this very hit is wrong</source>
        <translation>后验错误概率：这一命中本身错误的概率</translation>
    </message>
    <message>
        <source>PEP</source>
        <translation>PEP</translation>
    </message>
    <message>
        <source>The similarity index of the predicted and the observed spectrum, from 0 to 1</source>
        <translation>预测谱图与观测谱图的相似度指数，从 0 到 1</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>相似度</translation>
    </message>
    <message>
        <source>Of its isotope envelope in the MS1 scans</source>
        <translation>其同位素包络在 MS1 扫描中的强度</translation>
    </message>
    <message>
        <source>MS1 intensity</source>
        <translation>MS1 强度</translation>
    </message>
    <message>
        <source>That envelope&apos;s share of the isolation window, from 0 to 1</source>
        <translation>该包络在隔离窗口中所占的份额，从 0 到 1</translation>
    </message>
    <message>
        <source>Window share</source>
        <translation>窗口份额</translation>
    </message>
    <message>
        <source>The cosine between that envelope and an average peptide&apos;s</source>
        <translation>该包络与平均肽段包络之间的余弦值</translation>
    </message>
    <message>
        <source>Envelope fit</source>
        <translation>包络拟合</translation>
    </message>
    <message>
        <source>Its share of the MS2 intensity, when a chimeric spectrum is fitted with all its peptides</source>
        <translation>用全部肽段拟合嵌合谱图时，它在 MS2 强度中所占的份额</translation>
    </message>
    <message>
        <source>Spectrum share</source>
        <translation>谱图份额</translation>
    </message>
    <message>
        <source>In {}: {:s}</source>
        <translation>在 {} 中：{:s}</translation>
    </message>
    <message>
        <source>For the ion-trap spectra of {}: {:s}</source>
        <translation>对于 {} 的离子阱谱图：{:s}</translation>
    </message>
    <message>
        <source>For the high-resolution spectra of {}: {:s}</source>
        <translation>对于 {} 的高分辨谱图：{:s}</translation>
    </message>
    <message>
        <source>a rejected Gumbel fit</source>
        <translation>Gumbel 拟合被拒绝</translation>
    </message>
    <message>
        <source>The E-values of {} with {} are miscalibrated: chance hits can be tens or hundreds of times as common as they say. Do not trust them.</source>
        <translation>{} 配合 {} 的 E 值校准有误：随机命中可能比其所示多几十乃至几百倍。请勿采信。</translation>
    </message>
    <message>
        <source>The E-values of {} with {} are miscalibrated: chance hits can be twice as common as they say.</source>
        <translation>{} 配合 {} 的 E 值校准有误：随机命中可能是其所示的两倍。</translation>
    </message>
    <message>
        <source>The E-values of {} with {} are cautious: at high resolution, chance hits are about ten times rarer than they say.</source>
        <translation>{} 配合 {} 的 E 值偏保守：在高分辨率下，随机命中约为其所示的十分之一。</translation>
    </message>
    <message>
        <source>Fragment tolerance in an ion trap</source>
        <translation>离子阱中的碎片容差</translation>
    </message>
    <message>
        <source>It stands in for a high-resolution fragment tolerance where a spectrum is declared to be from an ion trap. If only fragment-tol is given, that holds for all spectra.</source>
        <translation>谱图标明来自离子阱时，用它代替高分辨碎片容差。若只给出 fragment-tol，则该值适用于所有谱图。</translation>
    </message>
    <message>
        <source>Precursors</source>
        <translation>母离子</translation>
    </message>
    <message>
        <source>recorded tries only the precursor that the file gives. survey also tries each isotope envelope that the MS1 scans show in the isolation window. auto does so unless they are from an ion trap or the precursor tolerance is wide.</source>
        <translation>recorded 只尝试文件给出的母离子。survey 还会尝试 MS1 扫描在隔离窗口中显示的每个同位素包络。auto 也这样做，除非扫描来自离子阱或母离子容差很宽。</translation>
    </message>
    <message>
        <source>Activation if unknown</source>
        <translation>未知时的活化方式</translation>
    </message>
    <message>
        <source>For spectra whose file does not say. cid and hcd give b and y ions, as auto does; etd gives c and z; ethcd gives all four.</source>
        <translation>用于文件未说明的谱图。cid 和 hcd 与 auto 一样给出 b、y 离子；etd 给出 c、z 离子；ethcd 给出全部四种。</translation>
    </message>
    <message>
        <source>Centroiding gap (Da)</source>
        <translation>质心化间隙 (Da)</translation>
    </message>
    <message>
        <source>RAId_DbS&apos;s ε: the widest gap within a cluster of profile points. 0 is 0.2 at low resolution and 0.05 at high.</source>
        <translation>RAId_DbS 的 ε：一簇轮廓点内的最大间隙。0 表示低分辨率时为 0.2，高分辨率时为 0.05。</translation>
    </message>
    <message>
        <source>Proteases, or rules like [KR]|{P}, joined by commas: the residues before and after the cut, where [] lists those allowed, {} those forbidden, and X is any. no-cleavage searches each entry whole.</source>
        <translation>蛋白酶，或形如 [KR]|{P} 的规则，以逗号分隔：切点前后的残基，[] 列出允许的，{} 列出禁止的，X 表示任意。no-cleavage 将每个条目整体搜索。</translation>
    </message>
    <message>
        <source>Present or not. Like STY+Phospho, protein-nterm+Acetyl or nterm:Q-17.026549, or none. A mass adds to any fixed modification; a name takes its place if both cannot be there.</source>
        <translation>可有可无。例如 STY+Phospho、protein-nterm+Acetyl 或 nterm:Q-17.026549，或 none。质量会叠加在固定修饰之上；若两者不能共存，名称则取代固定修饰。</translation>
    </message>
    <message>
        <source>auto makes a decoy of each peptide whose protein has none in the database; none makes none.</source>
        <translation>auto 为数据库中没有诱饵的蛋白质的每条肽段生成诱饵；none 不生成。</translation>
    </message>
    <message>
        <source>Decoy tag</source>
        <translation>诱饵标记</translation>
    </message>
    <message>
        <source>The text in a header that marks one of the database&apos;s own decoys, like rev_. auto finds it, and none takes every protein as a target.</source>
        <translation>标题行中标明数据库自带诱饵的文字，例如 rev_。auto 自动查找，none 把所有蛋白质当作目标。</translation>
    </message>
    <message>
        <source>How a score becomes an E-value. auto is the score&apos;s usual model. The E-values of pp and pp2 with analytic, and of descriptive, are known to be far too low, and those of pp2 with evd up to twice.</source>
        <translation>得分如何换算为 E 值。auto 是该打分的常用模型。已知 pp 和 pp2 配合 analytic 以及 descriptive 的 E 值远远偏低，pp2 配合 evd 的最多偏低一半。</translation>
    </message>
    <message>
        <source>A hit is marked as poorly fitted below this goodness number. No hit is hidden.</source>
        <translation>拟合优度低于此值时，命中被标记为拟合不佳。不会隐藏任何命中。</translation>
    </message>
    <message>
        <source>Test every null model</source>
        <translation>检验每个零模型</translation>
    </message>
    <message>
        <source>Compare each spectrum&apos;s null model with its chance scores, and store the goodness, as clt and evd always do. It makes the search many times slower.</source>
        <translation>将每张谱图的零模型与其随机得分比较并保存拟合优度，clt 和 evd 总是如此。这会使搜索慢很多倍。</translation>
    </message>
    <message>
        <source>Random peptides</source>
        <translation>随机肽段</translation>
    </message>
    <message>
        <source>How many the null model evd scores for each spectrum, rounded down to hundreds.</source>
        <translation>零模型 evd 为每张谱图打分的随机肽段数，向下取整到百。</translation>
    </message>
    <message>
        <source>Reject poor Gumbel fits</source>
        <translation>拒绝不佳的 Gumbel 拟合</translation>
    </message>
    <message>
        <source>Report no hit where the fit of the null model evd has a goodness under 0.92, as its paper does.</source>
        <translation>零模型 evd 的拟合优度低于 0.92 时不报告命中，与其论文一致。</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s fewest matched ions</source>
        <translation>MassMatrix 的最少匹配离子数</translation>
    </message>
    <message>
        <source>The descriptive score is 0 unless more peaks than this are matched.</source>
        <translation>匹配的峰不多于此数时，描述性得分为 0。</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s critical pp</source>
        <translation>MassMatrix 的临界 pp</translation>
    </message>
    <message>
        <source>β_c: a match with a lower pp adds nothing to its protein&apos;s.</source>
        <translation>β_c：pp 低于此值的匹配不计入其蛋白质的 pp。</translation>
    </message>
    <message>
        <source>Search what an accepted peptide leaves of its spectrum for up to four more. auto does so when rescoring.</source>
        <translation>在已接受肽段未解释的谱峰中再搜索至多四条肽段。auto 在重打分时这样做。</translation>
    </message>
    <message>
        <source>How many hits are listed for a spectrum. It changes no identification.</source>
        <translation>每张谱图列出的命中数。它不改变任何鉴定结果。</translation>
    </message>
    <message>
        <source>The likely cause is a mass tolerance.</source>
        <translation>可能的原因是质量容差。</translation>
    </message>
    <message>
        <source>The likely cause is the enzyme.</source>
        <translation>可能的原因是酶。</translation>
    </message>
    <message>
        <source>The likely cause is a label.</source>
        <translation>可能的原因是标记。</translation>
    </message>
    <message>
        <source>The likely cause is the database.</source>
        <translation>可能的原因是数据库。</translation>
    </message>
    <message>
        <source>The likely cause is the sample or the instrument.</source>
        <translation>可能的原因是样品或仪器。</translation>
    </message>
    <message>
        <source>No cause was found.</source>
        <translation>未找到原因。</translation>
    </message>
    <message>
        <source>The likely cause is a setting.</source>
        <translation>可能的原因是某项设置。</translation>
    </message>
    <message>
        <source>There are too few spectra to test anything.</source>
        <translation>谱图太少，无法进行检验。</translation>
    </message>
    <message>
        <source>The database is too large to try other settings on. Search one species&apos; proteins to have them tried.</source>
        <translation>数据库太大，无法尝试其他设置。请只搜索一个物种的蛋白质以便尝试。</translation>
    </message>
    <message>
        <source>With {:s}, a trial search identifies {} of {} spectra.</source>
        <translation>改用“{0:s}”后，试搜索鉴定了 {2} 张谱图中的 {1} 张。</translation>
    </message>
    <message>
        <source>{} of {} spectra were skipped for {:s}.</source>
        <translation>{1} 张谱图中有 {0} 张被跳过：{2:s}。</translation>
    </message>
    <message>
        <source>That is usual with a database of few proteins. Otherwise the precursor tolerance is too narrow.</source>
        <translation>数据库蛋白质很少时这很常见。否则就是母离子容差太窄。</translation>
    </message>
    <message>
        <source>No other setting helps, and few of the remaining spectra have peaks that are spaced as a peptide&apos;s are.</source>
        <translation>其他设置均无帮助，且其余谱图中很少有峰间距符合肽段特征的。</translation>
    </message>
    <message>
        <source>No other setting helps, yet some {} of {} spectra have peaks that are spaced as a peptide&apos;s are.</source>
        <translation>其他设置均无帮助，但 {1} 张谱图中约有 {0} 张的峰间距符合肽段特征。</translation>
    </message>
    <message>
        <source>Check that the FASTA file is of the sample&apos;s species.</source>
        <translation>请检查 FASTA 文件是否属于样品的物种。</translation>
    </message>
    <message>
        <source>They may be modified, too faint, or missing from the database: check its species, and add contaminants.</source>
        <translation>它们可能带有修饰、信号太弱或不在数据库中：请检查物种并添加污染物。</translation>
    </message>
    <message>
        <source>The search has confident hits for {} of {} sampled spectra. Trial searches of them have:</source>
        <translation>在抽取的 {1} 张谱图中，该搜索有 {0} 张得到可靠命中。试搜索的结果为：</translation>
    </message>
    <message>
        <source>Search again with the enzyme {}.</source>
        <translation>请用酶 {} 重新搜索。</translation>
    </message>
    <message>
        <source>no label</source>
        <translation>无标记</translation>
    </message>
    <message>
        <source>Search again with no fixed modification but that of cysteine.</source>
        <translation>请重新搜索，只保留半胱氨酸的固定修饰。</translation>
    </message>
    <message>
        <source>Search again with {} as a fixed modification of K and of the N terminus.</source>
        <translation>请将 {} 设为 K 和 N 端的固定修饰后重新搜索。</translation>
    </message>
    <message>
        <source>the other settings at their defaults</source>
        <translation>其他设置取默认值</translation>
    </message>
    <message>
        <source>Search again, changing only the enzyme and the modifications from their defaults.</source>
        <translation>请重新搜索，只更改酶和修饰，其余保持默认。</translation>
    </message>
    <message>
        <source>wide tolerances</source>
        <translation>宽容差</translation>
    </message>
    <message>
        <source>Search again with the preset auto, and let it measure the tolerances.</source>
        <translation>请用自动预设重新搜索，让它测量容差。</translation>
    </message>
    <message>
        <source>Search again with Phospho as a variable modification of S, T and Y.</source>
        <translation>请将 Phospho 设为 S、T 和 Y 的可变修饰后重新搜索。</translation>
    </message>
    <message>
        <source>Search again with the activation {}.</source>
        <translation>请用活化方式 {} 重新搜索。</translation>
    </message>
    <message>
        <source>A tab-separated table, for R or Python.</source>
        <translation>制表符分隔的表格，适用于 R 或 Python。</translation>
    </message>
    <message>
        <source>A standard format, for other programs and repositories.</source>
        <translation>标准格式，适用于其他程序和数据仓库。</translation>
    </message>
    <message>
        <source>For a second opinion on the FDR. Percolator learns from the decoys, so it gets everything.</source>
        <translation>用于另行评估 FDR。Percolator 从诱饵中学习，因此导出全部内容。</translation>
    </message>
    <message>
        <source>A table with a row for each fragment ion that was matched to a peak.</source>
        <translation>每个与峰匹配的碎片离子占一行的表格。</translation>
    </message>
    <message>
        <source>The target hits, laid out as in the RAId_DbS paper.</source>
        <translation>目标命中，按 RAId_DbS 论文的格式排列。</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Proteins, peptides and PSMs on a sheet each, with the methods and the settings.</source>
        <translation>蛋白质、肽段和 PSM 各占一个工作表，并附方法与设置。</translation>
    </message>
    <message>
        <source>HTML report</source>
        <translation>HTML 报告</translation>
    </message>
    <message>
        <source>One page for any browser, with figures, the methods, the proteins and the peptides.</source>
        <translation>适用于任何浏览器的单个页面，含图、方法、蛋白质和肽段。</translation>
    </message>
    <message>
        <source>Methods paragraph</source>
        <translation>方法段落</translation>
    </message>
    <message>
        <source>For a paper: how the search was made, and what it accepted.</source>
        <translation>用于论文：搜索如何进行，接受了什么。</translation>
    </message>
    <message>
        <source>There are too few hits for decoys to show 1% FDR, which takes at least 100. The E-values hold all the same, so hits are accepted by Sorić&apos;s estimate, in the column soric_q_value.</source>
        <translation>命中太少，诱饵无法显示 1% 的 FDR（至少需要 100 个）。E 值依然成立，因此按 Sorić 估计接受命中，见 soric_q_value 列。</translation>
    </message>
    <message>
        <source>Nothing was identified: no spectrum could be searched.</source>
        <translation>未鉴定到任何结果：没有可搜索的谱图。</translation>
    </message>
    <message>
        <source>Peptail cannot tell whether the search worked: it had no decoys, and the E-values of its score are miscalibrated.</source>
        <translation>Peptail 无法判断搜索是否成功：没有诱饵，且其打分方法的 E 值未校准。</translation>
    </message>
    <message>
        <source>Nothing was identified: 0 of {} spectra at 1% FDR.</source>
        <translation>未鉴定到任何结果：1% FDR 下 {} 张谱图中为 0 张。</translation>
    </message>
    <message>
        <source>Almost nothing was identified: {} of {} spectra at 1% FDR.</source>
        <translation>几乎未鉴定到结果：1% FDR 下 {1} 张谱图中仅 {0} 张。</translation>
    </message>
    <message>
        <source>Little was identified: {} of {} spectra ({:.1f}%) at 1% FDR, which is usual only for a sample of few proteins.</source>
        <translation>鉴定结果很少：1% FDR 下 {1} 张谱图中有 {0} 张（{2:.1f}%），通常只见于蛋白质很少的样品。</translation>
    </message>
    <message>
        <source>The search identified {} of {} spectra ({:.0f}%) at 1% FDR, but almost nothing in {} of its {} runs.</source>
        <translation>1% FDR 下搜索鉴定了 {1} 张谱图中的 {0} 张（{2:.0f}%），但 {4} 次实验中有 {3} 次几乎没有结果。</translation>
    </message>
    <message>
        <source>The search worked: it identified {} of {} spectra ({:.0f}%) at 1% FDR.</source>
        <translation>搜索成功：1% FDR 下鉴定了 {1} 张谱图中的 {0} 张（{2:.0f}%）。</translation>
    </message>
    <message>
        <source>Recorded m/z</source>
        <translation>记录的 m/z</translation>
    </message>
    <message>
        <source>The observed m/z of the hit&apos;s own precursor, to which its mass error refers. Empty if none was seen</source>
        <translation>该命中自身母离子的观测 m/z，其质量误差以此为准。未观测到则为空</translation>
    </message>
    <message>
        <source>Contaminants</source>
        <translation>污染物</translation>
    </message>
    <message>
        <source>A FASTA file of common contaminants, such as keratins and trypsin, to search beside the proteins. They are marked by contam_ before their accessions.</source>
        <translation>常见污染物（如角蛋白和胰蛋白酶）的 FASTA 文件，与蛋白质一同搜索。其登录号前会加上 contam_。</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>候选肽段</translation>
    </message>
    <message>
        <source>A peptide of the database whose mass fits a spectrum&apos;s precursor, and which is therefore scored.</source>
        <translation>数据库中质量与谱图母离子相符、因而被打分的肽段。</translation>
    </message>
    <message>
        <source>Co-eluted</source>
        <translation>共洗脱</translation>
    </message>
    <message>
        <source>Two peptides that leave the column together, at nearly one m/z, are fragmented together. Their spectrum is chimeric, and the further peptide is called co-eluted.</source>
        <translation>同时从色谱柱流出且 m/z 相近的两条肽段会一起碎裂。其谱图称为混合谱图，另一条肽段称为共洗脱肽段。</translation>
    </message>
    <message>
        <source>Contaminant</source>
        <translation>污染物</translation>
    </message>
    <message>
        <source>A protein that gets into samples by accident, like keratin from skin or the trypsin itself.</source>
        <translation>意外进入样品的蛋白质，如皮肤角蛋白或胰蛋白酶本身。</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>The share of a protein&apos;s residues that lie in its identified peptides.</source>
        <translation>蛋白质中位于已鉴定肽段内的残基比例。</translation>
    </message>
    <message>
        <source>Database P-value</source>
        <translation>数据库 P 值</translation>
    </message>
    <message>
        <source>The chance that at least one of a spectrum&apos;s candidates scores this well by luck. When small, it is nearly the E-value.</source>
        <translation>一张谱图的候选肽段中至少有一条偶然得到此分数的概率。数值很小时近似等于 E 值。</translation>
    </message>
    <message>
        <source>Decoy</source>
        <translation>诱饵</translation>
    </message>
    <message>
        <source>A made-up peptide, usually a real one reversed. Wrong hits fall on decoys as often as on targets, so counting decoys tells how many targets are wrong.</source>
        <translation>虚构的肽段，通常由真实肽段反转而来。错误命中落在诱饵和目标上的机会相同，因此数诱饵即可得知有多少目标是错误的。</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>自由度</translation>
    </message>
    <message>
        <source>How many bins of a histogram are left to test a model with, after fitting. The more there are, the more a good fit means.</source>
        <translation>拟合之后直方图中还剩多少个区间可用于检验模型。越多，拟合良好就越有意义。</translation>
    </message>
    <message>
        <source>How many of a spectrum&apos;s candidates would score this well by luck. Lower is better: 0.01 happens in one spectrum of a hundred, and 1 is no better than chance.</source>
        <translation>一张谱图的候选肽段中偶然得到此分数的个数。越低越好：0.01 表示每一百张谱图出现一次，1 则与随机无异。</translation>
    </message>
    <message>
        <source>False discovery rate</source>
        <translation>错误发现率</translation>
    </message>
    <message>
        <source>The share of an accepted list that is expected to be wrong. At 1%, about 10 of 1,000 hits are. Spectra, peptides and proteins each have their own.</source>
        <translation>已接受列表中预计错误的比例。1% 时，1000 个命中中约有 10 个错误。谱图、肽段和蛋白质各有自己的错误发现率。</translation>
    </message>
    <message>
        <source>Whether a null model falls off as steeply as the chance scores do, from 0 to 1. Under 0.1 the model is in doubt. For a Gumbel fit it is a correlation, and should pass 0.92.</source>
        <translation>零模型的下降是否与随机得分一样陡，取值 0 到 1。低于 0.1 则模型可疑。对 Gumbel 拟合而言它是相关系数，应高于 0.92。</translation>
    </message>
    <message>
        <source>Gumbel distribution</source>
        <translation>Gumbel 分布</translation>
    </message>
    <message>
        <source>The extreme value distribution, which the best of many chance scores follows. The null model evd fits it to random peptides.</source>
        <translation>极值分布，即众多随机得分中最高分所服从的分布。零模型 evd 用随机肽段来拟合它。</translation>
    </message>
    <message>
        <source>Isolation window</source>
        <translation>隔离窗口</translation>
    </message>
    <message>
        <source>The range of m/z that the instrument lets through to be fragmented. Every peptide within it adds peaks to the spectrum.</source>
        <translation>仪器放行以供碎裂的 m/z 范围。其中的每条肽段都会给谱图增加峰。</translation>
    </message>
    <message>
        <source>Isotope error</source>
        <translation>同位素误差</translation>
    </message>
    <message>
        <source>The instrument took a heavier isotope peak for the precursor, so its mass reads about 1 or 2 Da too high.</source>
        <translation>仪器把较重的同位素峰当作母离子，因此其质量偏高约 1 或 2 Da。</translation>
    </message>
    <message>
        <source>How much better a peptide&apos;s predicted spectrum explains the peaks than noise does, as a logarithm. Higher is better.</source>
        <translation>肽段的预测谱图对峰的解释比噪声好多少，以对数表示。越高越好。</translation>
    </message>
    <message>
        <source>Log density of the data</source>
        <translation>数据的对数密度</translation>
    </message>
    <message>
        <source>The logarithm of how often chance scores were really seen in one bin of the histogram.</source>
        <translation>直方图某一区间内实际观测到的随机得分频率的对数。</translation>
    </message>
    <message>
        <source>Log density of the model</source>
        <translation>模型的对数密度</translation>
    </message>
    <message>
        <source>The logarithm of how often the null model expects them there. If the model is right, LDpdf against LMpdf lies on the diagonal.</source>
        <translation>零模型预期该频率的对数。若模型正确，LDpdf 对 LMpdf 的点落在对角线上。</translation>
    </message>
    <message>
        <source>Mass-to-charge ratio</source>
        <translation>质荷比</translation>
    </message>
    <message>
        <source>An ion&apos;s mass divided by its charge, which is what a mass spectrometer measures.</source>
        <translation>离子的质量除以其电荷，即质谱仪所测量的量。</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s scores</source>
        <translation>MassMatrix 的得分</translation>
    </message>
    <message>
        <source>pp is −log₁₀ of the chance of so many matched peaks, and pp2 of so much matched intensity. They rank hits, but overstate how sure one is: go by the E-value.</source>
        <translation>pp 是出现这么多匹配峰的概率的 −log₁₀，pp2 则针对匹配强度。它们可给命中排序，但会夸大可信度：请以 E 值为准。</translation>
    </message>
    <message>
        <source>Missed cleavage</source>
        <translation>漏切</translation>
    </message>
    <message>
        <source>A site within a peptide where the enzyme could have cut, but did not. Many of them point to an incomplete digestion.</source>
        <translation>肽段内酶本可切开却未切开的位点。漏切多表明酶解不完全。</translation>
    </message>
    <message>
        <source>Model P-value</source>
        <translation>模型 P 值</translation>
    </message>
    <message>
        <source>The chance that an unrelated model would follow the histogram of chance scores as closely as this one does. The smaller it is, the more the model can be trusted.</source>
        <translation>一个无关的模型与随机得分直方图吻合到同样程度的概率。越小，模型越可信。</translation>
    </message>
    <message>
        <source>A model of the scores that wrong peptides get for a spectrum. It turns a score into a P-value, and so into an E-value.</source>
        <translation>描述错误肽段在某张谱图上得分的模型。它把得分换算为 P 值，进而得到 E 值。</translation>
    </message>
    <message>
        <source>P-value</source>
        <translation>P 值</translation>
    </message>
    <message>
        <source>The chance that one wrong peptide scores this well. Multiplied by the number of candidates, it gives the E-value.</source>
        <translation>一条错误肽段得到此分数的概率。乘以候选肽段数即为 E 值。</translation>
    </message>
    <message>
        <source>Parts per million</source>
        <translation>百万分之一</translation>
    </message>
    <message>
        <source>A mass error relative to the mass: 10 ppm of 1,000 Da is 0.01 Da.</source>
        <translation>相对于质量的质量误差：1000 Da 的 10 ppm 为 0.01 Da。</translation>
    </message>
    <message>
        <source>Peptide-spectrum match</source>
        <translation>肽段-谱图匹配</translation>
    </message>
    <message>
        <source>A spectrum together with a peptide that may explain it. It is also called a hit.</source>
        <translation>一张谱图连同一条可能解释它的肽段。也称为命中。</translation>
    </message>
    <message>
        <source>A hit&apos;s share of the likelihood among its spectrum&apos;s best hits. It supposes that one of them is right, so a wrong hit can have 0.99.</source>
        <translation>一个命中在其谱图最佳命中的似然中所占的份额。它假定其中必有一个正确，因此错误命中也可能得到 0.99。</translation>
    </message>
    <message>
        <source>Posterior error probability</source>
        <translation>后验错误概率</translation>
    </message>
    <message>
        <source>The chance that this very hit is wrong. A q-value speaks of a whole list instead.</source>
        <translation>这一个命中本身错误的概率。q 值描述的则是整个列表。</translation>
    </message>
    <message>
        <source>Precursor</source>
        <translation>母离子</translation>
    </message>
    <message>
        <source>The whole peptide ion that the instrument picked, and then broke into the fragments of a spectrum.</source>
        <translation>仪器选出并随后打碎成谱图中各碎片的完整肽段离子。</translation>
    </message>
    <message>
        <source>Proportion of false discoveries</source>
        <translation>错误发现比例</translation>
    </message>
    <message>
        <source>The share of the accepted hits that are wrong. It is the name for the FDR where that is estimated from E-values.</source>
        <translation>已接受命中中错误的比例。由 E 值估计的 FDR 即用此名称。</translation>
    </message>
    <message>
        <source>Protein group</source>
        <translation>蛋白质组群</translation>
    </message>
    <message>
        <source>Proteins that the identified peptides cannot tell apart. They are listed, and counted, as one.</source>
        <translation>依据已鉴定肽段无法区分的蛋白质。它们作为一项列出和计数。</translation>
    </message>
    <message>
        <source>The lowest FDR at which a hit is accepted. Keep all with a q-value of 0.01 or less, and about 1% of them are wrong.</source>
        <translation>命中被接受的最低 FDR。保留 q 值不超过 0.01 的全部命中，其中约 1% 是错误的。</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>随机数据库</translation>
    </message>
    <message>
        <source>Made-up proteins, in which every hit is false. Counting those hits tests whether E-values keep their promise.</source>
        <translation>虚构的蛋白质，其中每个命中都是错误的。统计这些命中可检验 E 值是否名副其实。</translation>
    </message>
    <message>
        <source>Rescoring</source>
        <translation>重打分</translation>
    </message>
    <message>
        <source>Ranking the hits again by more evidence than the score, such as predicted intensities and retention times. It changes q-values, but no E-value.</source>
        <translation>依据得分以外的更多证据（如预测强度和保留时间）对命中重新排序。它改变 q 值，但不改变 E 值。</translation>
    </message>
    <message>
        <source>Saddlepoint</source>
        <translation>鞍点</translation>
    </message>
    <message>
        <source>The default null model. It computes how all random peptides of a mass would score, so nothing has to be sampled or fitted.</source>
        <translation>默认的零模型。它计算某一质量的所有随机肽段会如何得分，因此无需抽样或拟合。</translation>
    </message>
    <message>
        <source>Sorić&apos;s estimate</source>
        <translation>Sorić 估计</translation>
    </message>
    <message>
        <source>An FDR from the E-values alone: the false hits that they predict, divided by the hits accepted. It needs no decoys, so it also serves a small sample.</source>
        <translation>仅由 E 值得到的 FDR：其预测的错误命中数除以已接受的命中数。它不需要诱饵，因此也适用于小样本。</translation>
    </message>
    <message>
        <source>Survey scan</source>
        <translation>一级扫描</translation>
    </message>
    <message>
        <source>A spectrum of the whole peptides as they elute, from which the instrument picks precursors.</source>
        <translation>完整肽段洗脱时的谱图，仪器从中挑选母离子。</translation>
    </message>
    <message>
        <source>Tandem mass spectrum</source>
        <translation>串联质谱图</translation>
    </message>
    <message>
        <source>The spectrum of a precursor&apos;s fragments. Its b ions hold the peptide&apos;s start, and its y ions the end.</source>
        <translation>母离子碎片的谱图。其 b 离子含肽段的起始部分，y 离子含末尾部分。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>A real peptide or protein of the database, as opposed to a decoy.</source>
        <translation>数据库中真实的肽段或蛋白质，与诱饵相对。</translation>
    </message>
    <message>
        <source>PEFF variants left out for an impossible position or residue</source>
        <translation>因位置或残基无效而略去的 PEFF 变异</translation>
    </message>
    <message>
        <source>PEFF variants left out for changing more than one residue</source>
        <translation>因改变多个残基而略去的 PEFF 变异</translation>
    </message>
    <message>
        <source>PEFF modifications left out for lacking a position or a Unimod entry</source>
        <translation>因缺少位置或 Unimod 条目而略去的 PEFF 修饰</translation>
    </message>
    <message>
        <source>Modified sites</source>
        <translation>修饰位点</translation>
    </message>
    <message>
        <source>A table of the modified residues of the proteins, with their probabilities.</source>
        <translation>蛋白质中被修饰残基及其概率的表格。</translation>
    </message>
    <message>
        <source>Mass shifts</source>
        <translation>质量偏移</translation>
    </message>
    <message>
        <source>A table of the shifts that an open search found, and what they may be.</source>
        <translation>开放式搜索发现的质量偏移及其可能含义的表格。</translation>
    </message>
    <message>
        <source>The median of its spectra, in Da</source>
        <translation>其谱图的中位数（Da）</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>The accepted hits with this shift</source>
        <translation>带有此偏移的已接受命中</translation>
    </message>
    <message>
        <source>Their distinct sequences</source>
        <translation>其中不同的序列数</translation>
    </message>
    <message>
        <source>The modifications and substitutions of that mass in Unimod, the best fit to the residues first</source>
        <translation>Unimod 中该质量的修饰和氨基酸替换，与残基最吻合的在前</translation>
    </message>
    <message>
        <source>May be</source>
        <translation>可能是</translation>
    </message>
    <message>
        <source>Where the shift lies, by the site probabilities</source>
        <translation>根据位点概率得出的偏移位置</translation>
    </message>
    <message>
        <source>Residues</source>
        <translation>残基</translation>
    </message>
    <message>
        <source>How to search for it. Empty if it lies on no residue in particular</source>
        <translation>搜索它的写法。若不集中于特定残基则为空</translation>
    </message>
    <message>
        <source>As a modification</source>
        <translation>作为修饰</translation>
    </message>
    <message>
        <source>The database has {} decoy proteins of its own. Decoys were made for its variants and known modifications.</source>
        <translation>数据库自带 {} 个诱饵蛋白质。已为其变异和已知修饰生成诱饵。</translation>
    </message>
    <message>
        <source>The database&apos;s decoys were not used for the FDR, since they lack its variants and known modifications; set decoys to auto.</source>
        <translation>数据库的诱饵缺少其变异和已知修饰，因此未用于 FDR；请将 decoys 设为 auto。</translation>
    </message>
    <message>
        <source>The database&apos;s {} single-residue variants and {} known modifications were searched too.</source>
        <translation>同时搜索了数据库的 {} 个单残基变异和 {} 个已知修饰。</translation>
    </message>
    <message>
        <source>In an open search, the precursor&apos;s mass less the peptide&apos;s in Da, less any isotope error</source>
        <translation>在开放式搜索中，母离子质量减去肽段质量（Da），并扣除同位素误差</translation>
    </message>
    <message>
        <source>sampled spectra that call for {} {}, which was not searched</source>
        <translation>表明需要 {} {}（但未按此搜索）的抽样谱图</translation>
    </message>
    <message>
        <source>{:s} Your {} was kept, but {} would fit better.</source>
        <translation>{:s}已保留您设置的 {}，但 {} 会更合适。</translation>
    </message>
    <message>
        <source>{:s} So the preset auto set {} to {}.</source>
        <translation>{:s}因此预设 auto 将 {} 设为 {}。</translation>
    </message>
    <message>
        <source>Most of the sampled spectra have the reporter ions of {}.</source>
        <translation>抽样谱图中的大多数含有 {} 的报告离子。</translation>
    </message>
    <message>
        <source>A first pass identified {} of {} spectra, and a trial {} others.</source>
        <translation>初搜鉴定了 {1} 张谱图中的 {0} 张，试搜又鉴定了另外 {2} 张。</translation>
    </message>
    <message>
        <source>Of the {} peptides of a first pass, {} end in {}.</source>
        <translation>初搜的 {} 条肽段中，有 {} 条以 {} 结尾。</translation>
    </message>
    <message>
        <source>Of {} peptides with a cysteine, {} have it free.</source>
        <translation>{} 条含半胱氨酸的肽段中，有 {} 条的半胱氨酸未被修饰。</translation>
    </message>
    <message>
        <source>Of {} peptides with a cysteine, {} have {} on it.</source>
        <translation>{} 条含半胱氨酸的肽段中，有 {} 条在其上带有 {}。</translation>
    </message>
    <message>
        <source>A quick first pass finds each run&apos;s accuracy, and any label or enzyme that you have not set</source>
        <translation>通过快速初搜确定每个实验的精度，以及您未设置的标记或酶</translation>
    </message>
    <message>
        <source>Find out from the spectra</source>
        <translation>根据谱图确定</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Phosphopeptides</source>
        <translation>磷酸化肽段</translation>
    </message>
    <message>
        <source>Isobaric labels: TMT 6 to 11</source>
        <translation>等重标记：TMT 6 至 11</translation>
    </message>
    <message>
        <source>Isobaric labels: TMTpro 16 or 18</source>
        <translation>等重标记：TMTpro 16 或 18</translation>
    </message>
    <message>
        <source>Isobaric labels: iTRAQ 4</source>
        <translation>等重标记：iTRAQ 4</translation>
    </message>
    <message>
        <source>Isobaric labels: iTRAQ 8</source>
        <translation>等重标记：iTRAQ 8</translation>
    </message>
    <message>
        <source>SILAC, with Lys8 and Arg10</source>
        <translation>SILAC（Lys8 和 Arg10）</translation>
    </message>
    <message>
        <source>Immunopeptides (MHC class I)</source>
        <translation>免疫肽（MHC I 类）</translation>
    </message>
    <message>
        <source>Open search for unknown modifications</source>
        <translation>开放式搜索未知修饰</translation>
    </message>
    <message>
        <source>Experiment</source>
        <translation>实验类型</translation>
    </message>
    <message>
        <source>A set of values for a kind of sample. Any other setting overrides it. The preset auto finds out what is left unset.</source>
        <translation>适用于某类样品的一组取值。其他任何设置都优先于它。未设置的项由预设 auto 确定。</translation>
    </message>
    <message>
        <source>Open search</source>
        <translation>开放式搜索</translation>
    </message>
    <message>
        <source>Also try each peptide with one unknown mass shift from this range in Da, like -150,500, at each of its residues.</source>
        <translation>同时尝试在每条肽段的每个残基上加一个此范围内（单位 Da，如 -150,500）的未知质量偏移。</translation>
    </message>
    <message>
        <source>Newer Unimod file</source>
        <translation>较新的 Unimod 文件</translation>
    </message>
    <message>
        <source>A unimod.xml with modifications that Peptail does not know yet.</source>
        <translation>含有 Peptail 尚未收录的修饰的 unimod.xml。</translation>
    </message>
    <message>
        <source>Variants and known sites</source>
        <translation>变异和已知位点</translation>
    </message>
    <message>
        <source>Also search the single-residue variants and the known modifications that a PEFF database lists.</source>
        <translation>同时搜索 PEFF 数据库列出的单残基变异和已知修饰。</translation>
    </message>
    <message>
        <source>Protein quantities</source>
        <translation>蛋白质定量</translation>
    </message>
    <message>
        <source>A table with a column for each sample, of what is accepted at 1% FDR.</source>
        <translation>每个样品一列的表格，包含 1% FDR 下接受的结果。</translation>
    </message>
    <message>
        <source>Peptide quantities</source>
        <translation>肽段定量</translation>
    </message>
    <message>
        <source>Spectral counts</source>
        <translation>谱图计数</translation>
    </message>
    <message>
        <source>Protein changes</source>
        <translation>蛋白质差异</translation>
    </message>
    <message>
        <source>A table of the moderated t-tests between the conditions.</source>
        <translation>各条件之间调整 t 检验的表格。</translation>
    </message>
    <message>
        <source>MSstats input</source>
        <translation>MSstats 输入</translation>
    </message>
    <message>
        <source>The intensities as measured, for MSstats or, with reporter ions, MSstatsTMT.</source>
        <translation>实测强度，供 MSstats 使用；有报告离子时供 MSstatsTMT 使用。</translation>
    </message>
    <message>
        <source>Skyline list</source>
        <translation>Skyline 列表</translation>
    </message>
    <message>
        <source>The accepted spectra, from which Skyline builds a library. Keep it beside the runs.</source>
        <translation>被接受的谱图，供 Skyline 建库。请将其与运行文件放在一起。</translation>
    </message>
    <message>
        <source>MS1 scans that are out of order in time, and count towards no area</source>
        <translation>时间顺序错乱、未计入峰面积的 MS1 扫描</translation>
    </message>
    <message>
        <source>MS3 scans that cannot be read, and gave no reporter ions</source>
        <translation>无法读取、未提供报告离子的 MS3 扫描</translation>
    </message>
    <message>
        <source>MS3 scans whose MS2 spectrum was not found, and which gave no reporter ions</source>
        <translation>未找到对应 MS2 谱图、未提供报告离子的 MS3 扫描</translation>
    </message>
    <message>
        <source>files of the design that were not searched</source>
        <translation>实验设计中未被搜索的文件</translation>
    </message>
    <message>
        <source>There is no test, since it needs intensities and these are spectral counts.</source>
        <translation>未做检验，因为检验需要强度，而这里是谱图计数。</translation>
    </message>
    <message>
        <source>There is no test, since the design does not name two conditions.</source>
        <translation>未做检验，因为实验设计中没有两个条件。</translation>
    </message>
    <message>
        <source>There is no test: without two samples or more in each of two conditions, a change cannot be told from noise.</source>
        <translation>未做检验：两个条件若不是各有至少两个样品，就无法区分差异与噪声。</translation>
    </message>
    <message>
        <source>These samples share too few peptides with the others to be normalised: {}.</source>
        <translation>这些样品与其他样品共有的肽段太少，无法归一化：{}。</translation>
    </message>
    <message>
        <source>Normalisation raised these samples more than tenfold, so leave them out of the design if they are blanks: {}.</source>
        <translation>归一化将这些样品提高了十倍以上，若为空白样品，请从实验设计中去掉：{}。</translation>
    </message>
    <message>
        <source>Normalisation takes most peptides to be unchanged, which is doubtful among so few proteins. The setting normalise turns it off.</source>
        <translation>归一化假定多数肽段不变，蛋白质这么少时该假定存疑。可用设置 normalise 将其关闭。</translation>
    </message>
    <message>
        <source>Quantities use {} of the {} accepted PSMs: {} are chimeric, {} are impure and {} have no reporter ions.</source>
        <translation>定量使用了 {} 个 PSM（共接受 {} 个）：{} 个为嵌合，{} 个不纯，{} 个没有报告离子。</translation>
    </message>
    <message>
        <source>The purity of {} of those used is not known, for want of accurate MS1 scans.</source>
        <translation>由于缺少高精度 MS1 扫描，已用谱图中有 {} 张的纯度未知。</translation>
    </message>
    <message>
        <source>Without a design, all runs were taken as fractions of one plex.</source>
        <translation>没有实验设计，所有运行均视为同一标记组的组分。</translation>
    </message>
    <message>
        <source>{} has no areas: it lacks accepted peptides, or accurate MS1 scans that show them.</source>
        <translation>{} 没有峰面积：缺少被接受的肽段，或缺少能显示它们的高精度 MS1 扫描。</translation>
    </message>
    <message>
        <source>{} shares too few peptides with the other runs to be aligned, so nothing was matched to it.</source>
        <translation>{} 与其他运行共有的肽段太少，无法对齐，因此未向其匹配任何峰。</translation>
    </message>
    <message>
        <source>Quantities are areas in the MS1 scans, which show {} of the {} peptide ions that the runs identified.</source>
        <translation>定量值为 MS1 扫描中的峰面积，其中测得 {} 个肽段离子（各运行共鉴定到 {} 个）。</translation>
    </message>
    <message>
        <source>{} more are cut off by the start or the end of a run, and have no area.</source>
        <translation>另有 {} 个被运行的起点或终点截断，没有峰面积。</translation>
    </message>
    <message>
        <source>Matching between runs added {} areas, of which decoys put {:.2g}% as wrong.</source>
        <translation>运行间匹配增加了 {} 个峰面积，据诱饵估计其中 {:.2g}% 是错误的。</translation>
    </message>
    <message>
        <source>Matching between runs added no area within its FDR.</source>
        <translation>运行间匹配在其 FDR 范围内未增加任何峰面积。</translation>
    </message>
    <message>
        <source>searches that found no reporter ions, and give only spectral counts</source>
        <translation>未找到报告离子、仅给出谱图计数的搜索</translation>
    </message>
    <message>
        <source>searches that found no accepted peptide in accurate MS1 scans, and give only spectral counts</source>
        <translation>未在高精度 MS1 扫描中找到被接受的肽段、仅给出谱图计数的搜索</translation>
    </message>
    <message>
        <source>The reporter ions are not corrected for impurities, since the lot&apos;s table was not given.</source>
        <translation>未提供该批次的杂质表，因此报告离子未做杂质校正。</translation>
    </message>
    <message>
        <source>tables of impurities that lack the channels {}, which were taken as pure</source>
        <translation>缺少通道 {} 的杂质表，这些通道被视为纯品</translation>
    </message>
    <message>
        <source>Quantities are from the reporter ions of {}, in the {} scans.</source>
        <translation>定量值来自 {} 的报告离子，取自 {} 扫描。</translation>
    </message>
    <message>
        <source>spectra whose reporter ions are of low resolution, which cannot tell TMT&apos;s N and C channels apart</source>
        <translation>报告离子分辨率低、无法区分 TMT 的 N 与 C 通道的谱图</translation>
    </message>
    <message>
        <source>No sample is in every plex, so each protein was scaled to its mean in each plex. That holds only if the plexes have the same mix of conditions.</source>
        <translation>没有样品出现在每个标记组中，因此每个蛋白质按其在各标记组中的均值缩放。仅当各标记组的条件构成相同时才成立。</translation>
    </message>
    <message>
        <source>The plexes were scaled to the samples that all of them have: {}.</source>
        <translation>各标记组已按其共有的样品缩放：{}。</translation>
    </message>
    <message>
        <source>In a search with reporter ions, the share of the isolation window that its own isotopes have</source>
        <translation>在含报告离子的搜索中，其自身同位素峰在隔离窗口中所占的比例</translation>
    </message>
    <message>
        <source>Purity</source>
        <translation>纯度</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>定量</translation>
    </message>
    <message>
        <source>auto takes reporter ions if the search has an isobaric label, and otherwise areas in the MS1 scans, as label-free does. That is for SILAC too.</source>
        <translation>搜索含等重标记时，auto 使用报告离子，否则与 label-free 一样使用 MS1 扫描中的峰面积。SILAC 也是如此。</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>实验设计</translation>
    </message>
    <message>
        <source>A table with the columns file, sample and, if needed, fraction, condition and channel; or an SDRF file.</source>
        <translation>含 file、sample 列以及可选的 fraction、condition、channel 列的表格，或 SDRF 文件。</translation>
    </message>
    <message>
        <source>Reporter impurities</source>
        <translation>报告离子同位素杂质</translation>
    </message>
    <message>
        <source>The table from the data sheet of the label&apos;s lot: a row for each channel, and percentages under -2, -1, +1 and +2.</source>
        <translation>标记试剂批次数据表中的表格：每个通道一行，百分比列于 -2、-1、+1 和 +2 之下。</translation>
    </message>
    <message>
        <source>Least precursor purity</source>
        <translation>最低母离子纯度</translation>
    </message>
    <message>
        <source>The reporter ions of a less pure spectrum count towards no peptide or protein.</source>
        <translation>纯度更低的谱图，其报告离子不计入任何肽段或蛋白质。</translation>
    </message>
    <message>
        <source>Use the reporters of chimeric spectra</source>
        <translation>使用嵌合谱图的报告离子</translation>
    </message>
    <message>
        <source>Count them for the first peptide, although co-eluted ones add to them.</source>
        <translation>将其计入第一条肽段，尽管共洗脱肽段也有贡献。</translation>
    </message>
    <message>
        <source>FDR of matching between runs</source>
        <translation>运行间匹配的 FDR</translation>
    </message>
    <message>
        <source>The share of wrong peaks allowed among those that a run gets from the others. 0 matches none.</source>
        <translation>一次运行从其他运行匹配得到的峰中允许的错误比例。0 表示不匹配。</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>归一化</translation>
    </message>
    <message>
        <source>Scale the samples so that most peptides are unchanged. That does not suit a pull-down against a blank.</source>
        <translation>缩放各样品，使多数肽段保持不变。不适用于以空白为对照的 pull-down 实验。</translation>
    </message>
    <message>
        <source>It has no values, since the search measured neither reporter ions nor areas.</source>
        <translation>其中没有数值，因为此次搜索既未测量报告离子，也未测量峰面积。</translation>
    </message>
    <message>
        <source>exports to {} that are empty, since the search gave nothing for them</source>
        <translation>因搜索没有相应内容而为空的 {} 导出</translation>
    </message>
    <message>
        <source>Peptides that would pass it are searched in slices of mass, which is slower and gives the same results. 0 is half of the machine&apos;s, or what a cgroup or ulimit allows.</source>
        <translation>超出此限制的肽段将按质量分段搜索，速度较慢但结果相同。0 表示本机内存的一半，或 cgroup、ulimit 所允许的量。</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>转换程序</translation>
    </message>
    <message>
        <source>Where msconvert or ThermoRawFileParser is, for instrument files. An installed one is found by itself.</source>
        <translation>用于仪器原始文件的 msconvert 或 ThermoRawFileParser 的位置。已安装的程序会被自动找到。</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>False hits per spectrum</source>
        <translation>每张谱图的错误命中数</translation>
    </message>
    <message>
        <source>E-value</source>
        <translation>E 值</translation>
    </message>
    <message>
        <source>False hits against the E-value</source>
        <translation>错误命中数与 E 值</translation>
    </message>
    <message>
        <source>True E-values follow the diagonal. Above it they flatter the hits; below it they are cautious.</source>
        <translation>准确的 E 值沿对角线分布。高于对角线则高估了命中，低于则偏保守。</translation>
    </message>
    <message>
        <source>Before the collapse</source>
        <translation>归并之前</translation>
    </message>
    <message>
        <source>x is the engine&apos;s E-value, or e to the minus score. Each size of database has its own curve.</source>
        <translation>x 为搜索引擎的 E 值，或 e 的负得分次方。每种数据库大小各有一条曲线。</translation>
    </message>
    <message>
        <source>Effective variable x</source>
        <translation>有效变量 x</translation>
    </message>
    <message>
        <source>After the collapse</source>
        <translation>归并之后</translation>
    </message>
    <message>
        <source>Scaled to one size, the curves should coincide. The line through them is the calibration.</source>
        <translation>换算到同一大小后，各曲线应当重合。穿过它们的线即为校准。</translation>
    </message>
    <message>
        <source>x scaled to 10⁹ residues</source>
        <translation>换算到 10⁹ 个残基的 x</translation>
    </message>
    <message>
        <source>Share of true hits against the E-value</source>
        <translation>正确命中的比例与 E 值</translation>
    </message>
    <message>
        <source>Of the hits at or under each E-value, those that are part of a protein that is really there.</source>
        <translation>在不高于各 E 值的命中里，属于确实存在的蛋白质的比例。</translation>
    </message>
    <message>
        <source>TP / (TP + FP)</source>
        <translation>TP / (TP + FP)</translation>
    </message>
    <message>
        <source>ROC curve of counts</source>
        <translation>计数 ROC 曲线</translation>
    </message>
    <message>
        <source>The higher the curve, the more true hits come before each false one.</source>
        <translation>曲线越高，排在每个错误命中之前的正确命中就越多。</translation>
    </message>
    <message>
        <source>False hits (FP)</source>
        <translation>错误命中 (FP)</translation>
    </message>
    <message>
        <source>True hits (TP)</source>
        <translation>正确命中 (TP)</translation>
    </message>
    <message>
        <source>ROC curve of rates</source>
        <translation>比率 ROC 曲线</translation>
    </message>
    <message>
        <source>The area is that on linear axes. An engine that lists few poor hits looks worse here than it is.</source>
        <translation>面积按线性坐标计算。很少列出较差命中的搜索引擎在此图中会显得比实际差。</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − 特异度</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Observed against reported DPV</source>
        <translation>观测 DPV 与报告 DPV</translation>
    </message>
    <message>
        <source>The observed DPV is the share of the spectra with a false hit at least this good.</source>
        <translation>观测 DPV 是含有至少同样好的错误命中的谱图所占的比例。</translation>
    </message>
    <message>
        <source>Reported DPV</source>
        <translation>报告 DPV</translation>
    </message>
    <message>
        <source>Observed DPV</source>
        <translation>观测 DPV</translation>
    </message>
    <message>
        <source>Spectra identified against the PFD</source>
        <translation>鉴定谱图数与 PFD</translation>
    </message>
    <message>
        <source>Where the E-values hold, Sorić&apos;s estimate agrees with that from decoys.</source>
        <translation>E 值准确时，Sorić 估计与诱饵估计一致。</translation>
    </message>
    <message>
        <source>Proportion of false discoveries</source>
        <translation>错误发现比例</translation>
    </message>
    <message>
        <source>Spectra identified</source>
        <translation>鉴定的谱图数</translation>
    </message>
    <message>
        <source>Within a factor of 3</source>
        <translation>3 倍以内</translation>
    </message>
    <message>
        <source>Counting error (95%)</source>
        <translation>计数误差 (95%)</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>exp(−E)</source>
        <translation>exp(−E)</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>理想值</translation>
    </message>
    <message>
        <source>%1, E-value %2. Click to see it.</source>
        <translation>%1，E 值 %2。单击查看。</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>No spectrum has a hit.</source>
        <translation>没有任何谱图有命中。</translation>
    </message>
    <message>
        <source>An even sample of the spectra.</source>
        <translation>谱图的均匀抽样。</translation>
    </message>
    <message>
        <source>These spectra have no retention times.</source>
        <translation>这些谱图没有保留时间。</translation>
    </message>
    <message>
        <source>Precursor mass errors</source>
        <translation>母离子质量误差</translation>
    </message>
    <message>
        <source>Precursor m/z</source>
        <translation>母离子 m/z</translation>
    </message>
    <message>
        <source>Error (ppm)</source>
        <translation>误差 (ppm)</translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation>中位数 %1</translation>
    </message>
    <message>
        <source>Targets and decoys</source>
        <translation>目标与诱饵</translation>
    </message>
    <message>
        <source>−log₁₀ E-value of the best hit</source>
        <translation>最佳命中的 −log₁₀ E 值</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>谱图</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Decoys</source>
        <translation>诱饵</translation>
    </message>
    <message>
        <source>Identifications against FDR</source>
        <translation>鉴定数与 FDR</translation>
    </message>
    <message>
        <source>False discovery rate (%)</source>
        <translation>错误发现率 (%)</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>肽段</translation>
    </message>
    <message>
        <source>Retention time</source>
        <translation>保留时间</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>ν against r, with curves of P_M</source>
        <translation>ν 与 r 及 P_M 曲线</translation>
    </message>
    <message>
        <source>Correlation r</source>
        <translation>相关系数 r</translation>
    </message>
    <message>
        <source>Degrees of freedom ν</source>
        <translation>自由度 ν</translation>
    </message>
    <message>
        <source>Goodness of the null models</source>
        <translation>零模型的拟合优度</translation>
    </message>
    <message>
        <source>Under %3: %1 of %2. Left out for too few bins: %4.</source>
        <translation>%2 个中有 %1 个低于 %3。另有 %4 个因区间太少而略去。</translation>
    </message>
    <message>
        <source>Goodness number</source>
        <translation>拟合优度</translation>
    </message>
    <message>
        <source>P_M, the doubt about each model</source>
        <translation>P_M：各模型的可疑程度</translation>
    </message>
    <message>
        <source>log₁₀ P_M</source>
        <translation>log₁₀ P_M</translation>
    </message>
    <message>
        <source>Protein</source>
        <translation>蛋白质</translation>
    </message>
    <message>
        <source>Accepted peptides</source>
        <translation>已接受的肽段</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>所选</translation>
    </message>
    <message>
        <source>%1
Residues %2 to %3. Spectra: %4. Click to see the best.</source>
        <translation>%1
残基 %2 至 %3。谱图数：%4。单击查看最佳的一张。</translation>
    </message>
    <message>
        <source>%1 · %2 of %3 residues covered</source>
        <translation>%1 · %3 个残基，覆盖率 %2</translation>
    </message>
    <message>
        <source>Residue</source>
        <translation>残基</translation>
    </message>
    <message>
        <source>%1 of %2, off by %3 (%4 ppm)</source>
        <translation>%2 的 %1，偏差 %3 (%4 ppm)</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>未解释</translation>
    </message>
    <message>
        <source>N-terminal ions</source>
        <translation>N 端离子</translation>
    </message>
    <message>
        <source>C-terminal ions</source>
        <translation>C 端离子</translation>
    </message>
    <message>
        <source>◆ Shared</source>
        <translation>◆ 共有</translation>
    </message>
    <message>
        <source>%1 explains %2</source>
        <translation>%1 解释了 %2</translation>
    </message>
    <message>
        <source>m/z %1, intensity %2</source>
        <translation>m/z %1，强度 %2</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Below: the predicted spectrum.</source>
        <translation>下方为预测谱图。</translation>
    </message>
    <message>
        <source>Below: the predicted spectrum. Spectral angle %1, where 1 is alike.</source>
        <translation>下方为预测谱图。谱角相似度 %1，1 表示完全相同。</translation>
    </message>
    <message>
        <source>Δ ppm</source>
        <translation>Δ ppm</translation>
    </message>
    <message>
        <source>Δ Da</source>
        <translation>Δ Da</translation>
    </message>
    <message>
        <source>%1 is off by %2 %3</source>
        <translation>%1 偏差 %2 %3</translation>
    </message>
    <message>
        <source>Mass error</source>
        <translation>质量误差</translation>
    </message>
    <message>
        <source>m/z</source>
        <translation>m/z</translation>
    </message>
    <message>
        <source>Intensity (%)</source>
        <translation>强度 (%)</translation>
    </message>
    <message>
        <source>m/z %1, %2+</source>
        <translation>m/z %1，%2+</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>E-value %1</source>
        <translation>E 值 %1</translation>
    </message>
    <message>
        <source>typed, %1 Da from the precursor</source>
        <translation>手动输入，与母离子相差 %1 Da</translation>
    </message>
    <message>
        <source>decoy</source>
        <translation>诱饵</translation>
    </message>
    <message>
        <source>co-eluted</source>
        <translation>共洗脱</translation>
    </message>
    <message>
        <source>The intensity that each peptide explains</source>
        <translation>各肽段所解释的强度</translation>
    </message>
    <message>
        <source>Unexplained: %1</source>
        <translation>未解释：%1</translation>
    </message>
    <message numerus="yes">
        <source>%1 is explained by it alone. It has %n peaks in all.</source>
        <translation>
            <numerusform>%1 仅由它解释。它共有 %n 个峰。</numerusform>
        </translation>
    </message>
    <message>
        <source>Shared: %1 of the peaks, with %2 of the intensity</source>
        <translation>共有：%1 个峰，占强度的 %2</translation>
    </message>
    <message>
        <source>%1 is shared with another peptide</source>
        <translation>%1 与另一肽段共有</translation>
    </message>
    <message>
        <source>under 1e-290</source>
        <translation>小于 1e-290</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>高斯分布</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数分布</translation>
    </message>
    <message>
        <source>%1: P %2, E %3</source>
        <translation>%1：P %2，E %3</translation>
    </message>
    <message>
        <source>The fit makes the slope 1, so go by r and the residuals.</source>
        <translation>拟合使斜率必为 1，因此请看 r 和残差。</translation>
    </message>
    <message>
        <source>The slope agrees with the model.</source>
        <translation>斜率与模型相符。</translation>
    </message>
    <message>
        <source>Chance scores fall off faster than the model: E-values may be too cautious.</source>
        <translation>随机得分比模型衰减得快：E 值可能过于保守。</translation>
    </message>
    <message>
        <source>Chance scores fall off more slowly than the model: E-values may be too bold.</source>
        <translation>随机得分比模型衰减得慢：E 值可能过于乐观。</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%2 至 %3 之间有 %1 个</translation>
    </message>
    <message>
        <source>Chance scores and their model</source>
        <translation>随机得分及其模型</translation>
    </message>
    <message>
        <source>Bars: %1. Line: %2.</source>
        <translation>柱：%1。线：%2。</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Chance scores</source>
        <translation>随机得分</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>%1: E %2</source>
        <translation>%1：E %2</translation>
    </message>
    <message>
        <source>Hit %1: %2
E-value %3</source>
        <translation>命中 %1：%2
E 值 %3</translation>
    </message>
    <message>
        <source>E = %1</source>
        <translation>E = %1</translation>
    </message>
    <message>
        <source>Drag the line to read P and E</source>
        <translation>拖动竖线读取 P 和 E</translation>
    </message>
    <message>
        <source>This hit</source>
        <translation>此命中</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>区间</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Bin at %1, count %2
LDpdf %3, LMpdf %4</source>
        <translation>位于 %1 的区间，计数 %2
LDpdf %3，LMpdf %4</translation>
    </message>
    <message>
        <source>Goodness %1 · r %2 · P_M %3</source>
        <translation>拟合优度 %1 · r %2 · P_M %3</translation>
    </message>
    <message numerus="yes">
        <source>Slope %1 over %n bins.</source>
        <translation>
            <numerusform>%n 个区间上的斜率为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>LMpdf (ln of the model&apos;s density)</source>
        <translation>LMpdf（模型密度的 ln）</translation>
    </message>
    <message>
        <source>LDpdf</source>
        <translation>LDpdf</translation>
    </message>
    <message>
        <source>Resid.</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>一致线</translation>
    </message>
    <message numerus="yes">
        <source>The best of every %n random peptides</source>
        <translation>
            <numerusform>每 %n 条随机肽段中的最高得分</numerusform>
        </translation>
    </message>
    <message>
        <source>Best score</source>
        <translation>最高得分</translation>
    </message>
    <message numerus="yes">
        <source>%n maxima</source>
        <translation>
            <numerusform>%n 个极大值</numerusform>
        </translation>
    </message>
    <message>
        <source>Gumbel, λ %1, u %2</source>
        <translation>Gumbel，λ %1，u %2</translation>
    </message>
    <message>
        <source>Probability plot · correlation %1</source>
        <translation>概率图 · 相关系数 %1</translation>
    </message>
    <message>
        <source>Gumbel maxima lie on a line. This is one dealing; the E-value averages ten.</source>
        <translation>服从 Gumbel 分布的极大值落在一条直线上。图中为一次分组；E 值取十次的平均。</translation>
    </message>
    <message>
        <source>Gumbel quantile</source>
        <translation>Gumbel 分位数</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Maxima</source>
        <translation>极大值</translation>
    </message>
    <message>
        <source>%1 has a %2 score of %3.</source>
        <translation>%1 的 %2 得分为 %3。</translation>
    </message>
    <message>
        <source>Chance is shown by %1, which peak near %2. Their model is %3.</source>
        <translation>随机水平的参照是 %1，其得分峰值在 %2 附近。所用模型：%3。</translation>
    </message>
    <message>
        <source>By that model, one wrong peptide does this well with probability P = %1.</source>
        <translation>按此模型，一条错误肽段得到同样高得分的概率为 P = %1。</translation>
    </message>
    <message>
        <source>%1 candidates had that chance, so E = %1 × %2 = %3.</source>
        <translation>有 %1 条候选肽段有此机会，因此 E = %1 × %2 = %3。</translation>
    </message>
    <message>
        <source>In effect %1 candidates had that chance, so E = %1 × %2 = %3.</source>
        <translation>相当于有 %1 条候选肽段有此机会，因此 E = %1 × %2 = %3。</translation>
    </message>
    <message>
        <source>The chance that any of them does so is 1 − exp(−E) = %1.</source>
        <translation>其中至少一条达到此得分的概率为 1 − exp(−E) = %1。</translation>
    </message>
    <message>
        <source>The hit lies beyond the counts for which this model is drawn.</source>
        <translation>此命中超出了该模型所绘的计数范围。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>You chose this peptide, so its E-value says only what a candidate of the same score would get.</source>
        <translation>此肽段由您指定，因此其 E 值只表示同样得分的候选肽段会得到什么值。</translation>
    </message>
    <message>
        <source>Simpler tails would have claimed other E-values. %1.</source>
        <translation>更简单的尾部模型会给出不同的 E 值。%1。</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n peaks match, with %2 of the intensity. Hyperscore %3, pp %4.</source>
        <translation>
            <numerusform>%n 个峰中有 %1 个匹配，占强度的 %2。Hyperscore %3，pp %4。</numerusform>
        </translation>
    </message>
    <message>
        <source>Mean of the terms</source>
        <translation>各项的均值</translation>
    </message>
    <message numerus="yes">
        <source>%n random means</source>
        <translation>
            <numerusform>%n 个随机均值</numerusform>
        </translation>
    </message>
    <message>
        <source>Corrected for skewness</source>
        <translation>经偏度校正</translation>
    </message>
    <message>
        <source>Skewness %1. Beyond three standard deviations lie %2 of the means; a Gaussian has %3 there.</source>
        <translation>偏度为 %1。有 %2 的均值落在三个标准差之外；高斯分布在该处为 %3。</translation>
    </message>
    <message>
        <source>The goodness number, %1, rejects this model. P_M is %2.</source>
        <translation>拟合优度为 %1，此模型被拒绝。P_M 为 %2。</translation>
    </message>
    <message>
        <source>The goodness number, %1, lets this model pass. P_M is %2.</source>
        <translation>拟合优度为 %1，此模型通过检验。P_M 为 %2。</translation>
    </message>
    <message>
        <source>P-value and E-value</source>
        <translation>P 值与 E 值</translation>
    </message>
    <message>
        <source>P, for one wrong peptide</source>
        <translation>P（一条错误肽段）</translation>
    </message>
    <message>
        <source>E, for all candidates</source>
        <translation>E（全部候选肽段）</translation>
    </message>
    <message>
        <source>The hit</source>
        <translation>该命中</translation>
    </message>
    <message>
        <source>E = 0.01</source>
        <translation>E = 0.01</translation>
    </message>
    <message>
        <source>With %1 candidates, P = %2 gives E = %3, and a chance of %4 that a wrong one does as well.</source>
        <translation>有 %1 条候选肽段时，P = %2 对应 E = %3，某条错误肽段得分同样高的概率为 %4。</translation>
    </message>
    <message>
        <source>E = 0.01 takes a score of %1.</source>
        <translation>要达到 E = 0.01，得分须为 %1。</translation>
    </message>
    <message>
        <source>No score in view reaches E = 0.01.</source>
        <translation>图中没有得分能达到 E = 0.01。</translation>
    </message>
    <message>
        <source>The maxima follow the Gumbel quantiles with a correlation of %1. This fit gives the hit E = %2.</source>
        <translation>极大值与 Gumbel 分位数的相关系数为 %1。按此拟合，该命中的 E = %2。</translation>
    </message>
    <message>
        <source>Fragment tolerance (%1)</source>
        <translation>碎片容差 (%1)</translation>
    </message>
    <message>
        <source>pp</source>
        <translation>pp</translation>
    </message>
    <message>
        <source>pp2</source>
        <translation>pp2</translation>
    </message>
    <message>
        <source>pp of the hit</source>
        <translation>命中的 pp</translation>
    </message>
    <message>
        <source>pp, shuffled</source>
        <translation>打乱后的 pp</translation>
    </message>
    <message>
        <source>pp2 of the hit</source>
        <translation>命中的 pp2</translation>
    </message>
    <message>
        <source>pp2, shuffled</source>
        <translation>打乱后的 pp2</translation>
    </message>
    <message>
        <source>Posterior probability</source>
        <translation>后验概率</translation>
    </message>
    <message>
        <source>%1 (ln L %2)</source>
        <translation>%1 (ln L %2)</translation>
    </message>
    <message numerus="yes">
        <source>The search&apos;s best hit has a posterior of %1 among these %n peptides.</source>
        <translation>
            <numerusform>在这 %n 条肽段中，搜索所得最佳命中的后验概率为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>E-value cut-off</source>
        <translation>E 值阈值</translation>
    </message>
    <message>
        <source>Best hits that pass</source>
        <translation>通过的最佳命中数</translation>
    </message>
    <message>
        <source>False targets that the E-values promise</source>
        <translation>E 值所预期的错误目标数</translation>
    </message>
    <message numerus="yes">
        <source>%n targets pass. The E-values promise an FDR of %1.</source>
        <translation>
            <numerusform>有 %n 个目标通过。E 值预期的 FDR 为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>This search has no decoys to check that by.</source>
        <translation>本次搜索没有诱饵可供核对。</translation>
    </message>
    <message>
        <source>Scoring a spectrum</source>
        <translation>为谱图打分</translation>
    </message>
    <message>
        <source>A peptide breaks along its backbone. The pieces that keep the N terminus (b ions) and the C terminus (y ions) form two ladders of masses. A score measures how many rungs have a peak, and how strong those peaks are. Swapping residues keeps the peptide&apos;s mass but moves the rungs between them, which is how a wrong candidate looks.</source>
        <translation>肽段沿主链断裂。保留 N 端的碎片（b 离子）和保留 C 端的碎片（y 离子）构成两道质量阶梯。得分衡量有多少级阶梯上有峰，以及这些峰有多强。交换残基不改变肽段的质量，却会移动两者之间的各级阶梯，错误的候选肽段正是这个样子。</translation>
    </message>
    <message>
        <source>Swap ten pairs of residues. Does the score fall to zero? Why not?</source>
        <translation>交换十对残基。得分会降到零吗？为什么不会？</translation>
    </message>
    <message>
        <source>Seldom. Rungs outside the swaps stay, and in a crowded spectrum others land on peaks by chance. A score means little until you know what wrong peptides get on this very spectrum.</source>
        <translation>很少会。交换范围之外的阶梯保持不变，而在密集的谱图中，其余阶梯也会碰巧落在峰上。若不知道错误肽段在这张谱图上能得多少分，得分本身就说明不了什么。</translation>
    </message>
    <message>
        <source>Residue swaps</source>
        <translation>残基交换次数</translation>
    </message>
    <message>
        <source>Strongest peaks kept</source>
        <translation>保留的最强峰数</translation>
    </message>
    <message>
        <source>Skewness and the central limit theorem</source>
        <translation>偏度与中心极限定理</translation>
    </message>
    <message>
        <source>Rscore is a mean with a term for each ion: the ln intensity of its peak, or 0 if it has none. Here such means are drawn at random from this spectrum&apos;s peaks. The central limit theorem makes them Gaussian when the terms are many, but a peptide has only a few dozen ions, and E-values depend on the far tail, which gets there last.</source>
        <translation>Rscore 是一个均值，每个离子贡献一项：其谱峰强度的 ln，没有峰则为 0。这里从此谱图的峰中随机抽取这样的均值。根据中心极限定理，项数很多时均值服从高斯分布；但一条肽段只有几十个离子，而 E 值取决于收敛最慢的远端尾部。</translation>
    </message>
    <message>
        <source>Go from 10 terms to 40 and then 160. How does the skewness change? Is the tail Gaussian yet?</source>
        <translation>把项数从 10 调到 40，再调到 160。偏度如何变化？尾部已经符合高斯分布了吗？</translation>
    </message>
    <message>
        <source>It halves each time, falling as one over the root of the number of terms. Even at 160 more means lie beyond three standard deviations than a Gaussian allows, so a Gaussian would make chance hits look significant.</source>
        <translation>每次减半，因为偏度与项数的平方根成反比。即使有 160 项，落在三个标准差之外的均值仍多于高斯分布所允许的，所以高斯分布会让随机命中显得显著。</translation>
    </message>
    <message>
        <source>Terms in the mean</source>
        <translation>均值的项数</translation>
    </message>
    <message>
        <source>Chance of a peak (%)</source>
        <translation>有峰的概率 (%)</translation>
    </message>
    <message>
        <source>Goodness of fit and P_M</source>
        <translation>拟合优度与 P_M</translation>
    </message>
    <message>
        <source>Each point is a bin of the score histogram: its ln density (LDpdf) against the model&apos;s (LMpdf). A right model puts the points on the diagonal. The goodness number tests whether their slope is 1. P_M is the chance that an unrelated model would correlate as well. Spoil this spectrum&apos;s model and see which of the two notices.</source>
        <translation>每个点代表得分直方图的一个区间：纵轴为其密度的 ln (LDpdf)，横轴为模型密度的 ln (LMpdf)。模型正确时，各点落在对角线上。拟合优度检验斜率是否为 1。P_M 是一个无关模型达到同样相关程度的概率。请破坏此谱图的模型，看看哪个指标能察觉。</translation>
    </message>
    <message>
        <source>Tilt the model, and then bend it. Which figure catches which fault?</source>
        <translation>先倾斜模型，再弯曲模型。哪个指标能发现哪种缺陷？</translation>
    </message>
    <message>
        <source>A tilt changes the slope, so the goodness number falls while r and P_M stay as they were. A bend lowers r and so raises P_M, but its scatter can even raise the goodness number. Look at both, and at the residuals.</source>
        <translation>倾斜改变斜率，所以拟合优度下降，而 r 和 P_M 不变。弯曲使 r 降低、P_M 升高，但由此产生的离散甚至可能抬高拟合优度。两个指标都要看，还要看残差。</translation>
    </message>
    <message>
        <source>Tilt (1 is none)</source>
        <translation>倾斜（1 为不倾斜）</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>弯曲</translation>
    </message>
    <message>
        <source>P, E and database size</source>
        <translation>P 值、E 值与数据库大小</translation>
    </message>
    <message>
        <source>The P-value is the chance that one wrong peptide scores this well. A search tries many, so the E-value, the number of wrong ones expected to do so, is P times the number of candidates. More proteins, modifications or missed cleavages, or a wider precursor window, all add candidates.</source>
        <translation>P 值是一条错误肽段得到同样高得分的概率。搜索会尝试许多肽段，因此 E 值（预期能达到此得分的错误肽段数）等于 P 乘以候选肽段数。增加蛋白质、修饰或漏切位点，或放宽母离子窗口，都会增加候选肽段。</translation>
    </message>
    <message>
        <source>Make the search a thousand times larger. What happens to the hit&apos;s score, its P-value and its E-value?</source>
        <translation>把搜索范围扩大一千倍。命中的得分、P 值和 E 值各有什么变化？</translation>
    </message>
    <message>
        <source>The score and P stay, and E grows a thousandfold. The same spectrum is weaker evidence in a larger search, which is why needless modifications cost identifications.</source>
        <translation>得分和 P 不变，E 增大一千倍。同一张谱图在更大的搜索中证据力更弱，所以不必要的修饰会减少鉴定数。</translation>
    </message>
    <message>
        <source>Times as many candidates</source>
        <translation>候选肽段数的倍数</translation>
    </message>
    <message>
        <source>Extreme values</source>
        <translation>极值</translation>
    </message>
    <message>
        <source>A search reports its best candidate, so what matters is how the best of many wrong ones behaves. Here 100,000 random peptides are scored on this spectrum and dealt into bins, and each bin&apos;s best score is kept. For most scores such maxima approach the Gumbel distribution, whose right tail is exponential.</source>
        <translation>搜索报告的是最佳候选肽段，所以关键在于众多错误肽段中最好的那条表现如何。这里用此谱图为 10 万条随机肽段打分并分组，保留每组的最高得分。对多数打分方法，这些极大值趋近于 Gumbel 分布，其右尾呈指数衰减。</translation>
    </message>
    <message>
        <source>Make the bins ten times larger. Where does the peak go, and why does the histogram get rougher?</source>
        <translation>把每组扩大十倍。分布的峰移向何处？直方图为何变得更粗糙？</translation>
    </message>
    <message>
        <source>It moves right by about ln 10 / λ, since more tries give a better best. There are also ten times fewer maxima to fit. The E-value shifts too: it extrapolates far past the data, where a small change in λ counts for much.</source>
        <translation>峰向右移动约 ln 10 / λ，因为尝试越多，最高得分越高。同时可供拟合的极大值只剩十分之一。E 值也会变化：它外推到远离数据之处，λ 的微小改变在那里影响很大。</translation>
    </message>
    <message>
        <source>Peptides in a bin</source>
        <translation>每组的肽段数</translation>
    </message>
    <message>
        <source>Mass accuracy: pp and pp2</source>
        <translation>质量准确度：pp 与 pp2</translation>
    </message>
    <message>
        <source>MassMatrix&apos;s pp is −log₁₀ of the chance of so many matched peaks, and pp2 of so much matched intensity. A narrower tolerance makes a chance match rarer, so each true match counts for more, until the window is narrower than the instrument&apos;s own error and true peaks fall out of it.</source>
        <translation>MassMatrix 的 pp 是随机匹配到这么多峰的概率的 −log₁₀，pp2 则对应随机匹配到这么高的强度。容差越窄，随机匹配越少，每个真实匹配的分量就越重；但窗口一旦窄于仪器自身的误差，真实的峰就会落到窗口之外。</translation>
    </message>
    <message>
        <source>Find the tolerance at which pp is highest. Then add a drift. Where is the best tolerance now?</source>
        <translation>找出使 pp 最高的容差，然后加入漂移。现在最佳容差在哪里？</translation>
    </message>
    <message>
        <source>The best tolerance is about the instrument&apos;s real error. A drift pushes it wider and lowers the best pp: a poorly calibrated instrument loses evidence that no setting wins back, unless the drift is measured and taken away.</source>
        <translation>最佳容差约等于仪器的真实误差。漂移使它变宽，并降低最高的 pp：校准不良的仪器会丢失证据，除非测出并扣除漂移，否则任何设置都无法挽回。</translation>
    </message>
    <message>
        <source>Tolerance, times the search&apos;s</source>
        <translation>容差（搜索容差的倍数）</translation>
    </message>
    <message>
        <source>Drift, times the search&apos;s tolerance</source>
        <translation>漂移（搜索容差的倍数）</translation>
    </message>
    <message>
        <source>Likelihood and posteriors</source>
        <translation>似然与后验概率</translation>
    </message>
    <message>
        <source>The likelihood L says how much better a peptide&apos;s predicted spectrum explains the peaks than noise does. Bayes&apos; rule multiplies each L by what you believed beforehand and shares out the total. These posteriors compare the listed peptides with each other, so they sum to 1 even if all are wrong.</source>
        <translation>似然 L 表示肽段的预测谱图对谱峰的解释比噪声好多少。贝叶斯公式把每个 L 乘以先验信念，再按总和归一化。这些后验概率只在所列肽段之间作比较，因此即使全部错误，其总和也为 1。</translation>
    </message>
    <message>
        <source>Make the best hit a million times less likely beforehand. How many peaks does it need to win anyway?</source>
        <translation>把最佳命中的先验概率降为百万分之一。它需要多少个峰才能依然胜出？</translation>
    </message>
    <message>
        <source>Enough to put its ln L about 14 above the next, since ln 1,000,000 is 13.8. Each well-predicted peak adds to ln L, so a rich spectrum overrules the prior, while with a few peaks the prior decides.</source>
        <translation>要多到使其 ln L 比第二名高约 14，因为 ln 1,000,000 为 13.8。每个预测准确的峰都会增加 ln L，所以信息丰富的谱图能压倒先验，而峰很少时则由先验决定。</translation>
    </message>
    <message>
        <source>Prior odds of the best hit</source>
        <translation>最佳命中的先验几率</translation>
    </message>
    <message>
        <source>Calibration, decoys and FDR</source>
        <translation>校准、诱饵与 FDR</translation>
    </message>
    <message>
        <source>Multiply every E-value by 0.01, as an over-bold model would. Which estimate of the FDR is fooled?</source>
        <translation>像过于乐观的模型那样，把每个 E 值乘以 0.01。哪一种 FDR 估计会被误导？</translation>
    </message>
    <message>
        <source>The promise of the E-values: more hits pass and they claim no more errors, while the decoys rise above the line and show the truth. Decoys need only a fair ranking, but cannot judge a single spectrum. Calibrated E-values can.</source>
        <translation>是 E 值给出的预期：通过的命中更多，预期的错误数却不变；而诱饵曲线升到虚线之上，揭示了真相。诱饵只要求排序公平，但无法评判单张谱图；经过校准的 E 值则可以。</translation>
    </message>
    <message>
        <source>Multiply E-values by</source>
        <translation>E 值乘以</translation>
    </message>
    <message>
        <source>Peptide</source>
        <translation>肽段</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>蛋白质</translation>
    </message>
    <message>
        <source>The proteins that give this peptide</source>
        <translation>能产生此肽段的蛋白质</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Without modifications</source>
        <translation>不含修饰</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>您自己写的备注</translation>
    </message>
    <message>
        <source>A decoy: a made-up peptide that measures the error rate</source>
        <translation>诱饵：用来测定错误率的虚构肽段</translation>
    </message>
    <message>
        <source>Co-eluted</source>
        <translation>共洗脱</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>谱图</translation>
    </message>
    <message>
        <source>Its native ID or title</source>
        <translation>其原始 ID 或标题</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>The file that the spectrum came from</source>
        <translation>谱图所在的文件</translation>
    </message>
    <message>
        <source>Cover %</source>
        <translation>覆盖率 %</translation>
    </message>
    <message>
        <source>The share of the leading protein&apos;s residues in those peptides</source>
        <translation>这些肽段覆盖代表蛋白质残基的比例</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>(typed)</source>
        <translation>（手动输入）</translation>
    </message>
    <message>
        <source>Tick several to see them on the spectrum together.</source>
        <translation>勾选多个即可在谱图上同时查看。</translation>
    </message>
    <message>
        <source>TSV table of the points</source>
        <translation>TSV 数据点表格</translation>
    </message>
    <message>
        <source>%1 picture</source>
        <translation>%1 图片</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .png, .svg, .pdf or .tsv</source>
        <translation>图的文件名必须以 .png、.svg、.pdf 或 .tsv 结尾</translation>
    </message>
    <message>
        <source>Score and null model</source>
        <translation>打分方法与零模型</translation>
    </message>
    <message numerus="yes">
        <source>spectra</source>
        <translation>
            <numerusform>张谱图</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>co-eluted peptides</source>
        <translation>
            <numerusform>条共洗脱肽段</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>peptides</source>
        <translation>
            <numerusform>条肽段</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>protein groups</source>
        <translation>
            <numerusform>个蛋白质分组</numerusform>
        </translation>
    </message>
    <message>
        <source>Searched</source>
        <translation>已搜索</translation>
    </message>
    <message numerus="yes">
        <source>spectra read</source>
        <translation>
            <numerusform>张谱图已读取</numerusform>
        </translation>
    </message>
    <message>
        <source>with a candidate</source>
        <translation>张有候选肽段</translation>
    </message>
    <message numerus="yes">
        <source>proteins</source>
        <translation>
            <numerusform>个蛋白质</numerusform>
        </translation>
    </message>
    <message>
        <source>Skipped spectra</source>
        <translation>跳过的谱图</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Notes</source>
        <comment>of the search</comment>
        <translation>说明</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Databases</source>
        <translation>数据库</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message numerus="yes">
        <source>%n MS2 spectra</source>
        <translation>
            <numerusform>%n 张 MS2 谱图</numerusform>
        </translation>
    </message>
    <message>
        <source>It has no MS2 spectra</source>
        <translation>没有 MS2 谱图</translation>
    </message>
    <message numerus="yes">
        <source>%n proteins, %1 of them decoys</source>
        <translation>
            <numerusform>%n 个蛋白质，其中 %1 个为诱饵</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n proteins</source>
        <translation>
            <numerusform>%n 个蛋白质</numerusform>
        </translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Save: %1</source>
        <translation>保存：%1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>two sentences</comment>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Goodness of the Gumbel fits</source>
        <translation>Gumbel 拟合的优度</translation>
    </message>
    <message>
        <source>Under %3: %1 of %2. By chance, under 1% are.</source>
        <translation>低于 %3：%2 个中有 %1 个。随机情况下不足 1%。</translation>
    </message>
    <message>
        <source>Correlation of the maxima</source>
        <translation>极大值的相关系数</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Isotopes, precursor and immonium ions</source>
        <translation>同位素峰、母离子和亚胺离子</translation>
    </message>
    <message>
        <source>On the peaks that the earlier peptides leave, %1 has a %2 score of %3.</source>
        <translation>在先前肽段未解释的峰上，%1 的 %2 得分为 %3。</translation>
    </message>
    <message>
        <source>m/z %1, charge %2: %3 of the window, fit %4</source>
        <translation>m/z %1，电荷 %2：占窗口的 %3，拟合 %4</translation>
    </message>
    <message>
        <source>No envelope was found for %1.</source>
        <translation>未找到 %1 的同位素包络。</translation>
    </message>
    <message>
        <source>MS1 isolation window</source>
        <translation>MS1 隔离窗口</translation>
    </message>
    <message>
        <source>Other peaks</source>
        <translation>其他峰</translation>
    </message>
    <message>
        <source>Chromatograms of the envelopes</source>
        <translation>各包络的色谱图</translation>
    </message>
    <message>
        <source>This scan</source>
        <translation>本次扫描</translation>
    </message>
    <message>
        <source>Fitted as a sum of predicted spectra</source>
        <translation>拟合为预测谱图之和</translation>
    </message>
    <message>
        <source>Left %1</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>%1. ⚠ marks a poorly fitted null model.</source>
        <translation>%1。⚠ 表示零模型拟合不佳。</translation>
    </message>
    <message>
        <source>Enough hits to judge from here on</source>
        <translation>自此处起命中足以判断</translation>
    </message>
    <message>
        <source>Expected by chance</source>
        <translation>随机预期</translation>
    </message>
    <message>
        <source>An unrelated model gets left of the line once in a hundred.</source>
        <translation>无关的模型每一百次才有一次落在线的左侧。</translation>
    </message>
    <message>
        <source>Peptail cannot tell: only %1 of %2 spectra have enough chance scores to check.</source>
        <translation>Peptail 无法判断：%2 张谱图中只有 %1 张有足够的随机得分可供检验。</translation>
    </message>
    <message>
        <source>The Calibration tab tests the E-values themselves.</source>
        <translation>“校准”选项卡可检验 E 值本身。</translation>
    </message>
    <message>
        <source>This check cannot tell, since the model is fitted to the very scores. It follows them better than an unrelated one would for %1 of %2 spectra.</source>
        <translation>此检验无法判断，因为模型正是用这些得分拟合的。在 %2 张谱图中的 %1 张上，它比无关模型更吻合。</translation>
    </message>
    <message>
        <source>%1 of %2 spectra fail the test of the slope, where perfect models would fail %3 by chance.</source>
        <translation>%2 张谱图中有 %1 张未通过斜率检验，而完美的模型也会偶然有 %3 张不通过。</translation>
    </message>
    <message>
        <source>Yes, as far as this sample shows.</source>
        <translation>是的，就此样本而言。</translation>
    </message>
    <message>
        <source>The median slope is %1. Over 1, E-values tend to be too cautious, and under 1 too bold.</source>
        <translation>斜率中位数为 %1。大于 1 时 E 值偏保守，小于 1 时偏乐观。</translation>
    </message>
    <message>
        <source>Not exactly.</source>
        <translation>不完全是。</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>已固定</translation>
    </message>
    <message>
        <source>Below: %1</source>
        <translation>下方：%1</translation>
    </message>
    <message>
        <source>after an isotope error of %1</source>
        <translation>已扣除同位素误差 %1</translation>
    </message>
    <message>
        <source>Slope of the tail: P %1 · r %2 · P_M %3</source>
        <translation>尾部斜率：P %1 · r %2 · P_M %3</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Try it: %1</source>
        <translation>试一试：%1</translation>
    </message>
    <message>
        <source>%1: the answer</source>
        <translation>%1：答案</translation>
    </message>
    <message>
        <source>Targets, decoys and q-values</source>
        <translation>目标、诱饵与 q 值</translation>
    </message>
    <message>
        <source>A search gives every spectrum its best peptide, even when none is right. So it also tries decoys: reversed peptides, which cannot be in the sample. A wrong hit is as likely to be a decoy as a real peptide (a target), so the decoys above a cut-off count the wrong targets there. Their share is the false discovery rate (FDR). A hit&apos;s q-value is the lowest FDR of any cut-off that accepts it.</source>
        <translation>搜索会给每张谱图一条最佳肽段，即使没有一条是对的。因此它还会尝试诱饵：不可能存在于样品中的反转肽段。错误命中是诱饵还是真实肽段（目标）的机会相同，所以阈值以上的诱饵数就是那里错误目标的数目。其比例即错误发现率（FDR）。命中的 q 值是所有接受它的阈值中最低的 FDR。</translation>
    </message>
    <message>
        <source>Accept more and more hits. The estimated FDR goes down as well as up. Why does the q-value never go down?</source>
        <translation>接受越来越多的命中。估计的 FDR 有升有降，为什么 q 值从不下降？</translation>
    </message>
    <message>
        <source>Each target lowers the estimate a little, and each decoy raises it. A hit may choose any cut-off that accepts it, so it takes the lowest estimate to its right. A q-value of 1% describes the list down to that hit, and not the hit itself.</source>
        <translation>每个目标使估计值略降，每个诱饵使其上升。命中可以选择任何接受它的阈值，因此取其右侧最低的估计值。1% 的 q 值描述的是直到该命中为止的列表，而不是该命中本身。</translation>
    </message>
    <message>
        <source>Best hits accepted (%)</source>
        <translation>已接受的最佳命中（%）</translation>
    </message>
    <message>
        <source>The default score</source>
        <translation>默认打分</translation>
    </message>
    <message>
        <source>Peptail&apos;s own score, the rank score, weighs each place where the peptide could break. From identified spectra it has learnt how much likelier a peak of some intensity rank is at a true site than by chance. The logarithm of those odds is the site&apos;s evidence, and the score is the sum over the sites.</source>
        <translation>Peptail 自己的打分方法即排名得分，会权衡肽段可能断裂的每个位点。它从已鉴定的谱图中学到：某一强度排名的峰出现在真实位点上比偶然出现的可能性高多少。该比值的对数就是位点的证据，得分是各位点之和。</translation>
    </message>
    <message>
        <source>Swap one pair of residues. Which bars change? Then keep only the 20 strongest peaks.</source>
        <translation>交换一对残基。哪些柱会变化？然后只保留最强的 20 个峰。</translation>
    </message>
    <message>
        <source>Only those between the two residues, since the pieces outside keep their masses. So a nearly right peptide gets much of the score. Strong peaks carry the most evidence, but the weak ones fill the gaps in the ladder.</source>
        <translation>只有两个残基之间的柱会变，因为外侧片段的质量不变。所以几乎正确的肽段也能得到大部分分数。强峰提供的证据最多，而弱峰填补了阶梯的空缺。</translation>
    </message>
    <message>
        <source>The default score&apos;s null model</source>
        <translation>默认打分的零模型</translation>
    </message>
    <message>
        <source>A null model says what wrong peptides score on this spectrum. One could score random peptides and count, but counting cannot see a chance smaller than one in the number tried. Because the rank score is a sum over sites, Peptail computes the tail for all peptides of this mass at once, by the saddlepoint method. Nothing is fitted to the points.</source>
        <translation>零模型说明错误肽段在这张谱图上会得多少分。可以给随机肽段打分再计数，但计数看不到小于尝试次数倒数的概率。由于排名得分是各位点之和，Peptail 用鞍点法一次算出该质量所有肽段的尾部。没有对这些点作任何拟合。</translation>
    </message>
    <message>
        <source>Go from 100 random peptides to 100,000. How many would it take to count the hit&apos;s P-value?</source>
        <translation>把随机肽段从 100 条增加到 100,000 条。需要多少条才能数出该命中的 P 值？</translation>
    </message>
    <message>
        <source>Each tenfold step takes the points one power of ten further down, and the last few always scatter. Counting would take more than 1/P peptides, which for a good hit is far beyond any search. The computed tail needs none.</source>
        <translation>每增加十倍，点就向下延伸一个数量级，而最后几个点总是分散的。计数需要多于 1/P 条肽段，对好的命中来说远超任何搜索的能力。计算出的尾部一条也不需要。</translation>
    </message>
    <message>
        <source>Random peptides</source>
        <translation>随机肽段</translation>
    </message>
    <message>
        <source>Chimeric spectra</source>
        <translation>混合谱图</translation>
    </message>
    <message>
        <source>The instrument isolates a window of m/z, not one peptide. Whatever else elutes in that window breaks too, and the spectrum is chimeric. Peptail takes the first peptide&apos;s peaks away and searches the rest, and then fits the spectrum as a sum of predicted spectra. This is the run&apos;s clearest such spectrum.</source>
        <translation>仪器隔离的是一个 m/z 窗口，而不是一条肽段。窗口内同时洗脱的其他物质也会碎裂，于是得到混合谱图。Peptail 去掉第一条肽段的峰再搜索其余部分，然后把谱图拟合为各预测谱图之和。这是该实验中最清晰的一张。</translation>
    </message>
    <message>
        <source>Make the second peptide ten times weaker, and then ten times stronger. What happens to each score?</source>
        <translation>把第二条肽段减弱十倍，再增强十倍。各自的得分如何变化？</translation>
    </message>
    <message>
        <source>Weaker, its peaks sink into the noise and its score falls. Stronger, it pushes the first peptide&apos;s peaks down the ranks, so that score falls though they are all still there. To each peptide the other is noise, and a peak that they share must not count as evidence twice.</source>
        <translation>减弱时，它的峰淹没在噪声中，得分下降。增强时，它把第一条肽段的峰挤到靠后的排名，尽管这些峰都还在，那条肽段的得分仍会下降。对每条肽段而言另一条都是噪声，共享的峰不能重复算作证据。</translation>
    </message>
    <message>
        <source>Second peptide, times its real intensity</source>
        <translation>第二条肽段，真实强度的倍数</translation>
    </message>
    <message>
        <source>Checking the likelihood model</source>
        <translation>检验似然模型</translation>
    </message>
    <message>
        <source>The likelihood model assumes two things: the log-odds that a predicted peak is seen rise in a straight line with its predicted intensity, and matched peaks are stronger than noise. These plots test both on the run&apos;s confident hits, as Figures 3 and 4 of Li, Eng and Stephens (2012) do. Intensities are scaled fourth roots.</source>
        <translation>似然模型有两个假设：预测峰被观测到的对数几率随其预测强度线性上升；匹配的峰比噪声强。这些图用该实验的可靠命中检验这两点，如同 Li、Eng 和 Stephens（2012）的图 3 和图 4。强度为缩放后的四次方根。</translation>
    </message>
    <message>
        <source>Widen the window to ten times the tolerance. What happens to the line, and to the two histograms?</source>
        <translation>把窗口放宽到容差的十倍。直线和两个直方图会怎样？</translation>
    </message>
    <message>
        <source>Chance matches grow common. They lift the weak predicted peaks most, which flattens the line, and they bring noise into the matched peaks, so the histograms draw together. Intensity then says less about which peptide is right.</source>
        <translation>随机匹配变得常见。它们对弱的预测峰抬升最多，使直线变平，并把噪声带入匹配峰，使两个直方图靠拢。此时强度对判断哪条肽段正确的作用就变小了。</translation>
    </message>
    <message>
        <source>Can posteriors be believed?</source>
        <translation>后验概率可信吗？</translation>
    </message>
    <message>
        <source>Of the candidates given a posterior of 0.7, seven in ten should be right. This is Figure 6 of Li, Eng and Stephens. Hits with a confident E-value stand in for their hand-checked answers. Such spectra are easy, and the model may have been trained on them, so take peaks away to make the test harder.</source>
        <translation>后验为 0.7 的候选肽段中，十条应有七条正确。这是 Li、Eng 和 Stephens 的图 6。这里用 E 值可靠的命中代替他们人工核对的答案。这类谱图很容易，模型也可能用它们训练过，所以请去掉一些峰来加大难度。</translation>
    </message>
    <message>
        <source>Keep 5 peaks, and then 100. Where do the candidates go, and which points can you judge?</source>
        <translation>先保留 5 个峰，再保留 100 个。候选肽段移向何处？哪些点可以判断？</translation>
    </message>
    <message>
        <source>With few peaks the model is unsure and the middle bins fill. With many, nearly all posteriors are close to 0 or 1, and the middle points rest on a handful. Points under the diagonal on the right mean that the model is too sure of itself.</source>
        <translation>峰少时模型没有把握，中间的区间被填满。峰多时几乎所有后验都接近 0 或 1，中间的点只依据寥寥几个。右侧低于对角线的点表示模型过于自信。</translation>
    </message>
    <message>
        <source>Errors against undetermined spectra</source>
        <translation>错误与未定谱图</translation>
    </message>
    <message>
        <source>Leaving the least sure spectra undetermined should remove the errors first. The lower a curve, the better its measure knows when it is wrong. As in Figure 5 of Li, Eng and Stephens, the first plot has spectra whose peptide is known. As in Figure 7, the second has the whole run, where decoys count the errors.</source>
        <translation>把最没把握的谱图留作未定，应当最先去掉错误。曲线越低，其指标越清楚自己何时出错。如 Li、Eng 和 Stephens 的图 5，第一幅图是肽段已知的谱图。如图 7，第二幅图是整个实验，由诱饵来统计错误。</translation>
    </message>
    <message>
        <source>Keep more peaks in the first plot. Why does the posterior do so much better there than in the second?</source>
        <translation>在第一幅图中保留更多的峰。为什么后验在那里的表现远好于第二幅图？</translation>
    </message>
    <message>
        <source>In the first plot the right peptide is always among the candidates, as a posterior assumes. In a whole run it often is not, and the best of several wrong ones can still lead by far. An E-value compares the hit with chance instead, and needs no such assumption.</source>
        <translation>第一幅图中正确肽段总在候选之列，正如后验所假定。在整个实验中往往并非如此，几条错误肽段中最好的一条仍可能遥遥领先。E 值则把命中与随机相比较，不需要这种假定。</translation>
    </message>
    <message>
        <source>E-values predict how many wrong hits pass a cut-off, and decoys count them. If the E-values are honest, the decoys stay in the band of counting error, or under it where true hits take their place. The FDR is (decoys + 1) / targets. A wrong hit is a decoy by the toss of a coin, so even before the first decoy one false target is expected: without the 1, a lucky cut-off would claim no errors at all.</source>
        <translation>E 值预测有多少错误命中通过阈值，诱饵则把它们数出来。若 E 值诚实，诱饵数会落在计数误差带内，或在被真实命中取代之处低于它。FDR 为（诱饵数 + 1）/ 目标数。错误命中是否为诱饵如同抛硬币，所以在第一个诱饵出现之前就预期有一个错误目标：没有这个 1，碰巧的阈值会声称毫无错误。</translation>
    </message>
    <message>
        <source>Posterior</source>
        <translation>后验</translation>
    </message>
    <message>
        <source>Lead in similarity index</source>
        <translation>相似度指数的领先量</translation>
    </message>
    <message>
        <source>Lead in score</source>
        <translation>得分的领先量</translation>
    </message>
    <message>
        <source>Spectra left undetermined (%)</source>
        <translation>留作未定的谱图（%）</translation>
    </message>
    <message>
        <source>FDR (%)</source>
        <translation>FDR（%）</translation>
    </message>
    <message>
        <source>The best hit of every spectrum</source>
        <translation>每张谱图的最佳命中</translation>
    </message>
    <message>
        <source>Score (log-odds of being right)</source>
        <translation>得分（正确的对数几率）</translation>
    </message>
    <message>
        <source>Score (−ln E)</source>
        <translation>得分（−ln E）</translation>
    </message>
    <message>
        <source>Accepted →</source>
        <translation>接受 →</translation>
    </message>
    <message>
        <source>The FDR of each cut-off</source>
        <translation>各阈值的 FDR</translation>
    </message>
    <message>
        <source>Targets accepted</source>
        <translation>已接受的目标</translation>
    </message>
    <message>
        <source>Estimated FDR</source>
        <translation>估计的 FDR</translation>
    </message>
    <message>
        <source>q-value</source>
        <translation>q 值</translation>
    </message>
    <message>
        <source>Accepted: targets %1, decoys %2. With one decoy added for caution, the FDR is (%2 + 1) / %1 = %3. The last hit&apos;s q-value is %4.</source>
        <translation>已接受：目标 %1，诱饵 %2。为稳妥起见多加一个诱饵，FDR 为 (%2 + 1) / %1 = %3。最后一个命中的 q 值为 %4。</translation>
    </message>
    <message>
        <source>No spectrum of this run has two sure peptides. Learn from another run, searched for co-eluted peptides.</source>
        <translation>该实验中没有含两条可靠肽段的谱图。请改用搜索过共洗脱肽段的其他实验。</translation>
    </message>
    <message>
        <source>%1 has %2 of the intensity and scores %3. %4 has %5 and scores %6, or %7 on the peaks that the first leaves.</source>
        <translation>%1 占强度的 %2，得分 %3。%4 占 %5，得分 %6；在第一条肽段剩下的峰上得分 %7。</translation>
    </message>
    <message>
        <source>Bins, with their numbers of peaks</source>
        <translation>各区间及其峰数</translation>
    </message>
    <message>
        <source>Stronger predictions are seen more often</source>
        <translation>预测越强越常被观测到</translation>
    </message>
    <message>
        <source>Predicted intensity</source>
        <translation>预测强度</translation>
    </message>
    <message>
        <source>Log-odds of a match</source>
        <translation>匹配的对数几率</translation>
    </message>
    <message>
        <source>Matched peaks are stronger</source>
        <translation>匹配的峰更强</translation>
    </message>
    <message>
        <source>Observed intensity</source>
        <translation>观测强度</translation>
    </message>
    <message>
        <source>Unmatched</source>
        <translation>未匹配</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>已匹配</translation>
    </message>
    <message>
        <source>In %1 spectra, %2 of the observed peaks match. The line&apos;s slope is %3. The model, which also allows for chance matches, has β = %4.</source>
        <translation>在 %1 张谱图中，%2 的观测峰得到匹配。直线斜率为 %3。同时考虑随机匹配的模型给出 β = %4。</translation>
    </message>
    <message>
        <source>Bins, with their numbers of candidates</source>
        <translation>各区间及其候选肽段数</translation>
    </message>
    <message>
        <source>Share that is right</source>
        <translation>正确的比例</translation>
    </message>
    <message>
        <source>Over %1 spectra, the highest bin has %2 candidates with a mean posterior of %3. Of those, %4 are right.</source>
        <translation>在 %1 张谱图中，最高区间有 %2 条候选肽段，平均后验为 %3。其中 %4 是正确的。</translation>
    </message>
    <message>
        <source>Known spectra, on %1 peaks</source>
        <translation>已知谱图，用 %1 个峰</translation>
    </message>
    <message>
        <source>The run, on all peaks</source>
        <translation>整个实验，用全部峰</translation>
    </message>
    <message>
        <source>The plot of the whole run takes a search with decoys and rescoring.</source>
        <translation>整个实验的图需要带诱饵和重打分的搜索。</translation>
    </message>
    <message>
        <source>With none of the %1 known spectra left undetermined, the posterior gets %2 wrong and the similarity index %3.</source>
        <translation>%1 张已知谱图全部给出判定时，后验错 %2，相似度指数错 %3。</translation>
    </message>
    <message>
        <source>No target passes.</source>
        <translation>没有目标通过。</translation>
    </message>
    <message>
        <source>The decoys measure it as (%1 + 1) / %2 = %3, or within counting error %4 to %5.</source>
        <translation>诱饵测得的值为 (%1 + 1) / %2 = %3，计数误差范围为 %4 到 %5。</translation>
    </message>
    <message>
        <source>pp depends on the peaks kept: on all %1, which the lesson on mass accuracy uses, it is %2.</source>
        <translation>pp 取决于保留的峰：使用全部 %1 个峰（如质量精度一课）时为 %2。</translation>
    </message>
    <message>
        <source>For the peptide</source>
        <translation>支持该肽段</translation>
    </message>
    <message>
        <source>Against it</source>
        <translation>不支持</translation>
    </message>
    <message>
        <source>Cleavage site</source>
        <translation>断裂位点</translation>
    </message>
    <message>
        <source>Evidence (log-odds)</source>
        <translation>证据（对数几率）</translation>
    </message>
    <message>
        <source>%1 of the %2 sites speak for %3. The bars add up to its score, %4.</source>
        <translation>%2 个位点中有 %1 个支持 %3。各柱之和即其得分 %4。</translation>
    </message>
    <message>
        <source>Rank score</source>
        <translation>排名得分</translation>
    </message>
    <message>
        <source>Chance of this score or more</source>
        <translation>不低于此得分的概率</translation>
    </message>
    <message>
        <source>Computed by the saddlepoint method</source>
        <translation>用鞍点法计算</translation>
    </message>
    <message>
        <source>Counted among random peptides</source>
        <translation>在随机肽段中计数</translation>
    </message>
    <message>
        <source>The best of %1 random peptides scores %2, and %3 reach the hit&apos;s %4. The computed tail gives the hit P = %5.</source>
        <translation>%1 条随机肽段中最高得分为 %2，有 %3 条达到该命中的 %4。计算出的尾部给该命中 P = %5。</translation>
    </message>
    <message>
        <source>At ±%1 %2, on all %7 peaks, the hit has pp %3 and pp2 %4. Its residues shuffled have %5 and %6.</source>
        <translation>在 ±%1 %2 下，用全部 %7 个峰，该命中的 pp 为 %3，pp2 为 %4。残基打乱后为 %5 和 %6。</translation>
    </message>
    <message>
        <source>Modifications are rounded to Da; a cell&apos;s tooltip names them. Decoys are in italics; + marks a co-eluted peptide, ✓ and ✗ your verdict, and ✎ your note.</source>
        <translation>修饰质量取整到 Da，单元格的提示给出其名称。诱饵为斜体；+ 表示共洗脱肽段，✓ 和 ✗ 表示您的判定，✎ 表示您的备注。</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>基因</translation>
    </message>
    <message>
        <source>Of the first protein, if its FASTA header names one</source>
        <translation>第一个蛋白质的基因（若其 FASTA 标题给出）</translation>
    </message>
    <message>
        <source>Of the first protein</source>
        <translation>属于第一个蛋白质</translation>
    </message>
    <message>
        <source>%1. Where there are too few for decoys, it is Sorić&apos;s estimate.</source>
        <translation>%1。数量太少而无法用诱饵时，采用 Sorić 估计。</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描号</translation>
    </message>
    <message>
        <source>Its scan number or, failing that, its place in the file</source>
        <translation>其扫描号；若无，则为在文件中的位置</translation>
    </message>
    <message>
        <source>The other accepted peptides of the same spectrum</source>
        <translation>同一谱图中其他被接受的肽段</translation>
    </message>
    <message>
        <source>Those that the peptides cannot tell apart. ⊘ marks a contaminant.</source>
        <translation>依据肽段无法区分的蛋白质。⊘ 表示污染物。</translation>
    </message>
    <message>
        <source>Size of saved figures</source>
        <translation>保存图片的尺寸</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>As on the screen</source>
        <translation>与屏幕上相同</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>单栏</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>双栏</translation>
    </message>
    <message>
        <source>A slide</source>
        <translation>幻灯片</translation>
    </message>
    <message>
        <source>Another size</source>
        <translation>其他尺寸</translation>
    </message>
    <message>
        <source>Read</source>
        <comment>a step of a search</comment>
        <translation>读取</translation>
    </message>
    <message>
        <source>Digest</source>
        <comment>a step of a search</comment>
        <translation>酶切</translation>
    </message>
    <message>
        <source>Measure</source>
        <comment>a step of a search</comment>
        <translation>测量</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>a step of a search</comment>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Rescore</source>
        <comment>a step of a search</comment>
        <translation>重打分</translation>
    </message>
    <message>
        <source>Co-elution</source>
        <comment>a step of a search</comment>
        <translation>共洗脱</translation>
    </message>
    <message>
        <source>Write</source>
        <comment>a step of a search</comment>
        <translation>写入</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1: too few for decoys to show 1% FDR, which takes at least 100. So their FDR is estimated from the E-values, by Sorić&apos;s formula.</source>
        <translation>%1：数量太少，诱饵无法显示 1% 的 FDR（至少需要 100 个）。因此其 FDR 按 Sorić 公式由 E 值估计。</translation>
    </message>
    <message>
        <source>There are no decoys, so the FDR is estimated from the E-values, by Sorić&apos;s formula.</source>
        <translation>没有诱饵，因此 FDR 按 Sorić 公式由 E 值估计。</translation>
    </message>
    <message numerus="yes">
        <source>The same peptides are in %n more proteins:</source>
        <translation>
            <numerusform>另有 %n 个蛋白质含相同的肽段：</numerusform>
        </translation>
    </message>
    <message>
        <source>This peptide is of no real protein.</source>
        <translation>此肽段不属于任何真实蛋白质。</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>另有 %1 个</translation>
    </message>
    <message>
        <source>Contaminant</source>
        <translation>污染物</translation>
    </message>
    <message>
        <source>use a number above 0</source>
        <translation>请使用大于 0 的数</translation>
    </message>
    <message>
        <source>Several, or a rule of your own</source>
        <translation>多种酶或自定义规则</translation>
    </message>
    <message>
        <source>these two cannot go together; choose a pair</source>
        <translation>这两者不能搭配；请选择一个组合</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>No file</source>
        <translation>无文件</translation>
    </message>
    <message>
        <source>there is no file %1</source>
        <translation>文件 %1 不存在</translation>
    </message>
    <message>
        <source>%1 is not a FASTA file</source>
        <translation>%1 不是 FASTA 文件</translation>
    </message>
    <message>
        <source>None: each entry is one peptide</source>
        <translation>无：每个条目即一条肽段</translation>
    </message>
    <message>
        <source>%1 (before %2)</source>
        <translation>%1（%2 之前）</translation>
    </message>
    <message>
        <source>%1 (after %2, but not before P)</source>
        <translation>%1（%2 之后，P 之前除外）</translation>
    </message>
    <message>
        <source>%1 (after %2)</source>
        <translation>%1（%2 之后）</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>High resolution</source>
        <translation>高分辨率</translation>
    </message>
    <message>
        <source>Ion trap</source>
        <translation>离子阱</translation>
    </message>
    <message>
        <source>RAId_DbS as published in 2007</source>
        <translation>2007 年发表的 RAId_DbS</translation>
    </message>
    <message>
        <source>Both ends are cut by the enzyme</source>
        <translation>两端均由酶切开</translation>
    </message>
    <message>
        <source>The C terminus is cut by the enzyme</source>
        <translation>C 端由酶切开</translation>
    </message>
    <message>
        <source>Either end is cut by the enzyme (semi-specific)</source>
        <translation>任一端由酶切开（半特异）</translation>
    </message>
    <message>
        <source>Cut anywhere (non-specific)</source>
        <translation>任意位置切开（非特异）</translation>
    </message>
    <message>
        <source>Only the one that the file gives</source>
        <translation>仅文件给出的母离子</translation>
    </message>
    <message>
        <source>Also those in the MS1 scans</source>
        <translation>也包括 MS1 扫描中的母离子</translation>
    </message>
    <message>
        <source>Make none</source>
        <translation>不生成</translation>
    </message>
    <message>
        <source>Make those that the database lacks</source>
        <translation>生成数据库缺少的诱饵</translation>
    </message>
    <message>
        <source>Seek them when rescoring</source>
        <translation>重打分时查找</translation>
    </message>
    <message>
        <source>Always seek them</source>
        <translation>总是查找</translation>
    </message>
    <message>
        <source>Never seek them</source>
        <translation>从不查找</translation>
    </message>
    <message>
        <source>All candidates</source>
        <translation>全部候选肽段</translation>
    </message>
    <message>
        <source>By Eq. %1 of RAId_DbS</source>
        <translation>按 RAId_DbS 的式 %1</translation>
    </message>
    <message>
        <source>The protease that digested the sample.</source>
        <translation>消化样品所用的蛋白酶。</translation>
    </message>
    <message>
        <source>Which ends of a peptide the enzyme must explain. The fewer, the slower the search.</source>
        <translation>肽段的哪些末端必须由酶解释。要求越少，搜索越慢。</translation>
    </message>
    <message>
        <source>On every such site, like the alkylation of cysteine or a label.</source>
        <translation>位于每个此类位点，如半胱氨酸烷基化或标记。</translation>
    </message>
    <message>
        <source>Each site is tried with and without it. Each one more slows the search.</source>
        <translation>每个位点都会按有、无此修饰各试一次。每多一种都会减慢搜索。</translation>
    </message>
    <message>
        <source>Used for the spectra that a file declares to be from an ion trap.</source>
        <translation>用于文件声明来自离子阱的谱图。</translation>
    </message>
    <message>
        <source>The MS1 scans may show further peptides in a spectrum&apos;s isolation window. They are tried automatically where those scans are accurate.</source>
        <translation>MS1 扫描可能显示谱图隔离窗口内的其他肽段。这些扫描精度足够时会自动尝试。</translation>
    </message>
    <message>
        <source>How the peptides were fragmented, for files that do not say. CID is assumed.</source>
        <translation>肽段的碎裂方式，用于未作说明的文件。默认假定为 CID。</translation>
    </message>
    <message>
        <source>Made-up peptides, searched beside the real ones to measure the false discovery rate.</source>
        <translation>虚构的肽段，与真实肽段一同搜索以测量错误发现率。</translation>
    </message>
    <message>
        <source>The score compares a peptide with a spectrum. The null model says what chance alone would score, which gives the E-value.</source>
        <translation>打分方法比较肽段与谱图。零模型说明仅凭偶然会得多少分，由此得到 E 值。</translation>
    </message>
    <message>
        <source>A chimeric spectrum holds several peptides. What one leaves of it is searched again.</source>
        <translation>混合谱图含有多条肽段。去掉一条后剩余的部分会再次搜索。</translation>
    </message>
    <message>
        <source>N terminus</source>
        <translation>N 端</translation>
    </message>
    <message>
        <source>C terminus</source>
        <translation>C 端</translation>
    </message>
    <message>
        <source>protein N terminus</source>
        <translation>蛋白质 N 端</translation>
    </message>
    <message>
        <source>protein C terminus</source>
        <translation>蛋白质 C 端</translation>
    </message>
    <message>
        <source>the runner-up %1</source>
        <translation>次优异构体 %1</translation>
    </message>
    <message>
        <source>★ marks the ions that tell it from the next likeliest site.</source>
        <translation>★ 标出能将其与次优位点区分开的离子。</translation>
    </message>
    <message>
        <source>No ion here tells it from the next likeliest site.</source>
        <translation>此处没有离子能将其与次优位点区分开。</translation>
    </message>
    <message>
        <source>shifted by %1 Da</source>
        <translation>偏移 %1 Da</translation>
    </message>
    <message>
        <source>variant %1</source>
        <translation>变异 %1</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>位点</translation>
    </message>
    <message>
        <source>The probability of each site that a modification has or may have</source>
        <translation>修饰所在或可能所在的每个位点的概率</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>变异</translation>
    </message>
    <message>
        <source>The protein and the change, if the peptide is a variant from a PEFF database</source>
        <translation>若肽段是 PEFF 数据库中的变异，则为其蛋白质和变化</translation>
    </message>
    <message>
        <source>Mass shifts</source>
        <translation>质量偏移</translation>
    </message>
    <message>
        <source>A name is a guess from the mass and the residues. The peptides without a shift are left out.</source>
        <translation>名称是根据质量和残基推测的。无偏移的肽段未列出。</translation>
    </message>
    <message>
        <source>Shift (Da)</source>
        <translation>偏移 (Da)</translation>
    </message>
    <message>
        <source>Unknown shifts</source>
        <translation>未知偏移</translation>
    </message>
    <message>
        <source>Fills in the fields below for a kind of sample. With the preset Automatic, a label, phosphopeptides, the alkylation and the enzyme are found out unless you set them.</source>
        <translation>按样品类型填写下面的字段。使用自动预设时，若您未设置，将自动确定标记、磷酸化肽段、烷基化和酶。</translation>
    </message>
    <message>
        <source>Finds modifications that you did not name: each peptide may have one unknown mass shift. It is several times slower.</source>
        <translation>查找您未指定的修饰：每条肽段可带一个未知质量偏移。耗时为数倍。</translation>
    </message>
    <message>
        <source>Isomers that score alike count as one.</source>
        <translation>得分相近的异构体计为一个。</translation>
    </message>
    <message>
        <source>Changed at %1 FDR</source>
        <translation>%1 FDR 下有差异</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 对比 %2</translation>
    </message>
    <message>
        <source>Moderated t-test. Changed: %1 of %2. Seen in only one condition, and so not tested: %3.</source>
        <translation>调整 t 检验。有差异：%2 个中的 %1 个。仅见于一个条件而未检验：%3 个。</translation>
    </message>
    <message>
        <source>log₂ ratio</source>
        <translation>log₂ 比值</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Each sample&apos;s median, quartiles, and 5th to 95th percentile.</source>
        <translation>各样品的中位数、四分位数及第 5 至第 95 百分位数。</translation>
    </message>
    <message>
        <source>log₂ protein quantity</source>
        <translation>log₂ 蛋白质定量值</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Too few proteins in common for a correlation</source>
        <translation>共有蛋白质太少，无法计算相关性</translation>
    </message>
    <message>
        <source>Not normalised. The area is under the thick part. A dashed peak was matched between runs.</source>
        <translation>未归一化。峰面积为粗线下方的部分。虚线峰来自运行间匹配。</translation>
    </message>
    <message>
        <source>Time from the apex (s)</source>
        <translation>距峰顶的时间（s）</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>%1 at %2 min: %3</source>
        <translation>%1，%2 分钟处：%3</translation>
    </message>
    <message>
        <source>Sum of those used</source>
        <translation>已用谱图之和</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>已用</translation>
    </message>
    <message>
        <source>Chimeric or impure</source>
        <translation>嵌合或不纯</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Not normalised. Each point is of one spectrum, which a click opens.</source>
        <translation>未归一化。每个点来自一张谱图，点击即可打开。</translation>
    </message>
    <message>
        <source>Share of the reporter ions (%)</source>
        <translation>报告离子占比（%）</translation>
    </message>
    <message>
        <source>log₂ of the quantity, red above the row&apos;s mean and blue below. Empty if it was not measured</source>
        <translation>定量值的 log₂，高于该行均值为红色，低于为蓝色。未测得时为空</translation>
    </message>
    <message>
        <source>The leading protein of a group at 1% FDR</source>
        <translation>1% FDR 下蛋白质组的代表蛋白质</translation>
    </message>
    <message>
        <source>As the FASTA header gives it</source>
        <translation>取自 FASTA 标题行</translation>
    </message>
    <message>
        <source>Its unique and razor peptides</source>
        <translation>其唯一肽段和 razor 肽段</translation>
    </message>
    <message>
        <source>Of the moderated t-test. Empty without two values in each condition</source>
        <translation>调整 t 检验的结果。每个条件不足两个值时为空</translation>
    </message>
    <message>
        <source>The sample&apos;s accepted PSMs of the protein</source>
        <translation>该样品中此蛋白质被接受的 PSM</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>A razor peptide, which other groups have too, is in italics</source>
        <translation>与其他组共有的 razor 肽段以斜体显示</translation>
    </message>
    <message>
        <source>PSMs</source>
        <translation>PSM</translation>
    </message>
    <message>
        <source>Those accepted at 1% FDR</source>
        <translation>1% FDR 下被接受的数目</translation>
    </message>
    <message>
        <source>Its areas that were matched between runs</source>
        <translation>通过运行间匹配得到的峰面积数</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样品</translation>
    </message>
    <message>
        <source>As the design names it</source>
        <translation>实验设计中的名称</translation>
    </message>
    <message>
        <source>Pearson&apos;s r of the log quantities of the proteins that both samples have</source>
        <translation>两个样品共有蛋白质的对数定量值的 Pearson r</translation>
    </message>
    <message>
        <source>Quantify</source>
        <comment>a step of a search</comment>
        <translation>定量</translation>
    </message>
    <message>
        <source>Label-free</source>
        <translation>非标记定量</translation>
    </message>
    <message>
        <source>Spectral counts</source>
        <translation>谱图计数</translation>
    </message>
    <message>
        <source>%1. Samples: %2. Protein groups at 1% FDR: %3, of which %4 are quantified.</source>
        <translation>%1。样品：%2。1% FDR 下的蛋白质组：%3，其中 %4 个已定量。</translation>
    </message>
    <message>
        <source>The Overview&apos;s report has more notes.</source>
        <translation>概览中的报告还有更多说明。</translation>
    </message>
    <message>
        <source>This search did not quantify. Search again to measure intensities.</source>
        <translation>此次搜索未做定量。请重新搜索以测量强度。</translation>
    </message>
    <message>
        <source>Intensities need reporter ions, or accurate MS1 scans in mzML or mzXML files.</source>
        <translation>强度定量需要报告离子，或 mzML、mzXML 文件中的高精度 MS1 扫描。</translation>
    </message>
    <message>
        <source>Do not quantify</source>
        <translation>不定量</translation>
    </message>
    <message>
        <source>Areas in the MS1 scans (label-free or SILAC)</source>
        <translation>MS1 扫描中的峰面积（非标记或 SILAC）</translation>
    </message>
    <message>
        <source>Reporter ions</source>
        <translation>报告离子</translation>
    </message>
    <message>
        <source>this build of Peptail cannot write SVG; use PDF</source>
        <translation>此版本的 Peptail 无法写出 SVG；请使用 PDF</translation>
    </message>
    <message>
        <source>It will be converted when the search comes to it</source>
        <translation>搜索到该文件时将进行转换</translation>
    </message>
</context>
<context>
    <name>peptail::ui::CalibrationPanel</name>
    <message>
        <source>These results</source>
        <translation>当前结果</translation>
    </message>
    <message>
        <source>Any engine</source>
        <translation>任意搜索引擎</translation>
    </message>
    <message>
        <source>Known mixture</source>
        <translation>已知混合物</translation>
    </message>
</context>
<context>
    <name>peptail::ui::Chart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>&amp;Reset the zoom	Home</source>
        <translation>重置缩放(&amp;R)	Home</translation>
    </message>
    <message>
        <source>&amp;Copy the picture	Ctrl+C</source>
        <translation>复制图片(&amp;C)	Ctrl+C</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>另存为 %1…</translation>
    </message>
</context>
<context>
    <name>peptail::ui::CheckPage</name>
    <message>
        <source>An E-value promises how many false hits this good each spectrum will have. To test that, the open run is searched against random proteins, where every hit is false.</source>
        <translation>E 值预告每张谱图会有多少个同样好的错误命中。为检验这一点，可用随机蛋白质搜索当前实验，其中每个命中都是错误的。</translation>
    </message>
    <message>
        <source>Search or open results, then press “Check these results”.</source>
        <translation>请先搜索或打开结果，再按“检验当前结果”。</translation>
    </message>
    <message>
        <source>&amp;Check these results</source>
        <translation>检验当前结果(&amp;C)</translation>
    </message>
    <message>
        <source>Needs only the open results, and leaves them as they are</source>
        <translation>只需已打开的结果，且不会改动它们</translation>
    </message>
    <message>
        <source>Scores and null models to &amp;overlay:</source>
        <translation>叠加显示的打分方法与零模型(&amp;O)：</translation>
    </message>
    <message>
        <source>To suit the settings</source>
        <translation>依设置而定</translation>
    </message>
    <message numerus="yes">
        <source>%Ln residues</source>
        <translation>
            <numerusform>%Ln 个残基</numerusform>
        </translation>
    </message>
    <message>
        <source>Another seed gives another random database</source>
        <translation>不同的种子产生不同的随机数据库</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>随机数据库</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>More databases take longer, and let smaller E-values be judged</source>
        <translation>数据库越多耗时越长，但可判断更小的 E 值</translation>
    </message>
    <message>
        <source>Databases to pool</source>
        <translation>合并的数据库数</translation>
    </message>
</context>
<context>
    <name>peptail::ui::DesignPanel</name>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样品</translation>
    </message>
    <message>
        <source>No channels</source>
        <translation>无通道</translation>
    </message>
    <message>
        <source>Starts the table anew, with a row for each channel of each file. Empty a channel&apos;s sample to leave it out.</source>
        <translation>重新生成表格，每个文件的每个通道一行。清空某通道的样品即可将其排除。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样品</translation>
    </message>
    <message>
        <source>Fraction</source>
        <translation>组分</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Runs of one sample are its fractions or its injections. Samples of one condition are its replicates. What you type goes into all selected cells of the column, and you can paste from a spreadsheet.</source>
        <translation>同一样品的多次运行是其组分或重复进样。同一条件的样品是其重复。输入的内容会填入该列所有选中的单元格，也可以从电子表格粘贴。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>载入…</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>实验设计</translation>
    </message>
    <message>
        <source>A table from a spreadsheet, or an SDRF file</source>
        <translation>电子表格导出的表格或 SDRF 文件</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Guessed from the names</source>
        <translation>根据文件名推测</translation>
    </message>
    <message>
        <source>it holds results, spectra or proteins, and would be overwritten</source>
        <translation>其中含有结果、谱图或蛋白质，将会被覆盖</translation>
    </message>
</context>
<context>
    <name>peptail::ui::DetailsPanel</name>
    <message>
        <source>Score histogram</source>
        <translation>得分直方图</translation>
    </message>
    <message>
        <source>Goodness of fit</source>
        <translation>拟合优度</translation>
    </message>
    <message>
        <source>E-value against score</source>
        <translation>E 值与得分</translation>
    </message>
    <message>
        <source>Maxima of random peptides</source>
        <translation>随机肽段的极大值</translation>
    </message>
    <message>
        <source>Probability plot of the maxima</source>
        <translation>极大值的概率图</translation>
    </message>
    <message>
        <source>Explained intensity</source>
        <translation>已解释的强度</translation>
    </message>
    <message>
        <source>From the score to the E-value</source>
        <translation>从得分到 E 值</translation>
    </message>
    <message>
        <source>&amp;Gaussian and exponential</source>
        <translation>高斯与指数分布(&amp;G)</translation>
    </message>
    <message>
        <source>The peptide to take away</source>
        <translation>要扣除的肽段</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Score to E-value</source>
        <translation>从得分到 E 值</translation>
    </message>
    <message>
        <source>Maxima</source>
        <translation>极大值</translation>
    </message>
    <message>
        <source>Ion table</source>
        <translation>离子表</translation>
    </message>
    <message>
        <source>Co-elution</source>
        <translation>共洗脱</translation>
    </message>
    <message>
        <source>Overlay two simpler tails on the histogram, with the E-values that they would have claimed</source>
        <translation>在直方图上叠加两种更简单的尾部模型，并显示它们会给出的 E 值</translation>
    </message>
    <message>
        <source>&amp;Take away</source>
        <translation>扣除(&amp;T)</translation>
    </message>
    <message>
        <source>Tick hits in the table to put them on the spectrum together.</source>
        <translation>在表中勾选命中，即可把它们同时显示在谱图上。</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Co-elution (%1)</source>
        <translation>共洗脱 (%1)</translation>
    </message>
    <message>
        <source>What each peptide explains of the intensity that is left</source>
        <translation>各肽段所解释的剩余强度</translation>
    </message>
    <message>
        <source>The histogram has too few filled bins to check the model against.</source>
        <translation>直方图的非空区间太少，无法检验模型。</translation>
    </message>
    <message>
        <source>Fitted spectrum</source>
        <translation>拟合谱图</translation>
    </message>
    <message>
        <source>MS1 isolation window</source>
        <translation>MS1 隔离窗口</translation>
    </message>
    <message>
        <source>Chromatograms</source>
        <translation>色谱图</translation>
    </message>
    <message>
        <source>MS1</source>
        <translation>MS1</translation>
    </message>
    <message>
        <source>The search used no MS1 scans for this spectrum. It takes accurate ones from mzML and mzXML.</source>
        <translation>搜索未对此谱图使用 MS1 扫描。它从 mzML 和 mzXML 中读取高精度的 MS1 扫描。</translation>
    </message>
    <message>
        <source>Show or hide the details</source>
        <translation>显示或隐藏详情</translation>
    </message>
</context>
<context>
    <name>peptail::ui::Document</name>
    <message>
        <source>No temporary folder can be made for the results: %1</source>
        <translation>无法为结果创建临时文件夹：%1</translation>
    </message>
    <message>
        <source>%1. Save the results under another name to keep them.</source>
        <translation>%1。请把结果另存为其他名称以保留它们。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::EnginePage</name>
    <message>
        <source>Turn any engine&apos;s score into a true E-value. Search your spectra with it against random databases of three sizes, add the results, and fit.</source>
        <translation>把任意搜索引擎的得分换算成真正的 E 值。用该引擎在三种大小的随机数据库中搜索您的谱图，添加结果，然后拟合。</translation>
    </message>
    <message>
        <source>Add an engine&apos;s searches of random databases, then press “Fit”.</source>
        <translation>请添加某个搜索引擎对随机数据库的搜索结果，再按“拟合勾选的搜索”。</translation>
    </message>
    <message>
        <source>Write a random &amp;database…</source>
        <translation>生成随机数据库(&amp;D)…</translation>
    </message>
    <message>
        <source>A FASTA file in which every hit is false</source>
        <translation>其中每个命中都是错误命中的 FASTA 文件</translation>
    </message>
    <message>
        <source>Fi&amp;t to the ticked searches</source>
        <translation>拟合勾选的搜索(&amp;T)</translation>
    </message>
    <message>
        <source>They must be of random databases</source>
        <translation>必须是对随机数据库的搜索</translation>
    </message>
    <message>
        <source>Open a calibration…</source>
        <translation>打开校准…</translation>
    </message>
    <message>
        <source>One that was saved before</source>
        <translation>先前保存的校准</translation>
    </message>
    <message>
        <source>Save the calibration…</source>
        <translation>保存校准…</translation>
    </message>
    <message>
        <source>For later results of the same engine and settings</source>
        <translation>供同一搜索引擎和设置的后续结果使用</translation>
    </message>
    <message>
        <source>Test on the selected</source>
        <translation>用所选搜索检验</translation>
    </message>
    <message>
        <source>Counts the false hits of a search of a fresh random database</source>
        <translation>统计对新随机数据库的搜索中的错误命中</translation>
    </message>
    <message>
        <source>Apply to the selected…</source>
        <translation>应用于所选搜索…</translation>
    </message>
    <message>
        <source>Writes a real search&apos;s hits with calibrated E-values</source>
        <translation>写出真实搜索的命中及其校准后的 E 值</translation>
    </message>
    <message>
        <source>None: the engine&apos;s own E-values</source>
        <translation>无：使用搜索引擎自己的 E 值</translation>
    </message>
    <message>
        <source>%1, one laboratory&apos;s of 2007</source>
        <translation>%1，某实验室 2007 年的校准</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Calibrated hits</source>
        <translation>校准后的命中</translation>
    </message>
    <message>
        <source>Open a calibration</source>
        <translation>打开校准</translation>
    </message>
    <message>
        <source>Calibrations (*.json)</source>
        <translation>校准 (*.json)</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>随机数据库</translation>
    </message>
    <message>
        <source>Fit %1: %2</source>
        <translation>拟合 %1：%2</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ExportDialog</name>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>As &amp;shown in the tables</source>
        <translation>与表格中显示的一致(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Everything, with decoys and at any FDR</source>
        <translation>全部，含诱饵且不限 FDR(&amp;E)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>FDR %1</source>
        <translation>FDR %1</translation>
    </message>
    <message>
        <source>Any FDR</source>
        <translation>不限 FDR</translation>
    </message>
    <message>
        <source>%1. Protein groups: %2. Peptides: %3. PSMs: %4.</source>
        <translation>%1。蛋白质组群：%2。肽段：%3。PSM：%4。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FigureExport</name>
    <message>
        <source>Stopped saving the plots.</source>
        <translation>已停止保存图表。</translation>
    </message>
    <message>
        <source>Saved the plots in %1</source>
        <translation>图表已保存到 %1</translation>
    </message>
    <message>
        <source>Saving the plots. Spectra left: %1</source>
        <translation>正在保存图表。剩余谱图：%1</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FileChoice</name>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Proteins (*.fasta *.fa *.faa *.gz *.txt)</source>
        <translation>蛋白质 (*.fasta *.fa *.faa *.gz *.txt)</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FileListPanel</name>
    <message>
        <source>Spectra</source>
        <translation>谱图</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>蛋白质</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Add files of spectra</source>
        <translation>添加谱图文件</translation>
    </message>
    <message>
        <source>Add FASTA files</source>
        <translation>添加 FASTA 文件</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>1. Spectra</source>
        <translation>1. 谱图</translation>
    </message>
    <message>
        <source>2. Proteins</source>
        <translation>2. 蛋白质</translation>
    </message>
    <message>
        <source>Drop files, or a folder of DTA files</source>
        <translation>拖入文件，或存放 DTA 文件的文件夹</translation>
    </message>
    <message>
        <source>Drop FASTA files</source>
        <translation>拖入 FASTA 文件</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Take the selected files off the list (Delete)</source>
        <translation>从列表中移除所选文件（Delete）</translation>
    </message>
    <message>
        <source>The proteins that may be in the sample, such as its species&apos; proteome from UniProt. Peptail makes the decoys.</source>
        <translation>样品中可能存在的蛋白质，如来自 UniProt 的该物种蛋白质组。诱饵由 Peptail 生成。</translation>
    </message>
    <message>
        <source>The runs to search together: mzML, mzXML, MGF, MS2, DTA or PKL files, or an instrument&apos;s own if msconvert or ThermoRawFileParser is installed.</source>
        <translation>要一起搜索的运行：mzML、mzXML、MGF、MS2、DTA 或 PKL 文件；若已安装 msconvert 或 ThermoRawFileParser，也可以是仪器原始文件。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::FolderField</name>
    <message>
        <source>Folder for the results</source>
        <translation>结果文件夹</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>The search writes its results file and its tables here. Unless you choose a folder, a new one is made beside the spectra.</source>
        <translation>搜索把结果文件和表格写到这里。若不选择文件夹，会在谱图旁新建一个。</translation>
    </message>
    <message>
        <source>4. Folder for the results</source>
        <translation>4. 结果文件夹</translation>
    </message>
    <message>
        <source>Beside the spectra</source>
        <translation>谱图所在位置</translation>
    </message>
    <message>
        <source>Another search is writing into %1. Choose another folder.</source>
        <translation>另一个搜索正在写入 %1。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>Nothing can be written into %1. Choose another folder.</source>
        <translation>无法写入 %1。请选择其他文件夹。</translation>
    </message>
    <message>
        <source>That is %1.</source>
        <translation>即 %1。</translation>
    </message>
    <message>
        <source>It holds results, which a search would replace.</source>
        <translation>其中已有结果，搜索会将其替换。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::HitsPanel</name>
    <message>
        <source>This spectrum&apos;s hits</source>
        <translation>此谱图的命中</translation>
    </message>
    <message>
        <source>The selected spectrum&apos;s hits appear here.</source>
        <translation>所选谱图的命中将显示在这里。</translation>
    </message>
    <message>
        <source>Evaluate the selected spectrum under another score and null model. The result is not changed.</source>
        <translation>用另一种打分方法和零模型评估所选谱图。结果不会改变。</translation>
    </message>
    <message>
        <source>Hits &amp;by</source>
        <translation>打分方法(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <translation>接受(&amp;A)</translation>
    </message>
    <message>
        <source>Re&amp;ject</source>
        <translation>拒绝(&amp;J)</translation>
    </message>
    <message>
        <source>C&amp;lear the verdict</source>
        <translation>清除判定(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Note…</source>
        <translation>备注(&amp;N)…</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message numerus="yes">
        <source>Your note on these %n hits:</source>
        <translation>
            <numerusform>您对这 %n 个命中的备注：</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>peptail::ui::ImportDialog</name>
    <message>
        <source>Score and columns of %1</source>
        <translation>%1 的得分与列</translation>
    </message>
    <message>
        <source>&amp;Score</source>
        <translation>得分(&amp;S)</translation>
    </message>
    <message>
        <source>Its &amp;kind</source>
        <translation>得分类型(&amp;K)</translation>
    </message>
    <message>
        <source>An E-value</source>
        <translation>E 值</translation>
    </message>
    <message>
        <source>A P-value</source>
        <translation>P 值</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>越高越好</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>越低越好</translation>
    </message>
    <message>
        <source>S&amp;pectrum column</source>
        <translation>谱图列(&amp;P)</translation>
    </message>
    <message>
        <source>P&amp;eptide column</source>
        <translation>肽段列(&amp;E)</translation>
    </message>
    <message>
        <source>P&amp;rotein column</source>
        <translation>蛋白质列(&amp;R)</translation>
    </message>
    <message>
        <source>Those listed</source>
        <translation>仅所列出的</translation>
    </message>
    <message>
        <source>For an engine that lists only the spectra with a good hit</source>
        <translation>适用于只列出有较好命中的谱图的搜索引擎</translation>
    </message>
    <message>
        <source>Spectra with a &amp;candidate</source>
        <translation>有候选肽段的谱图数(&amp;C)</translation>
    </message>
    <message>
        <source>Go by the names</source>
        <translation>按名称判断</translation>
    </message>
</context>
<context>
    <name>peptail::ui::Inspection</name>
    <message>
        <source>Scoring this spectrum…</source>
        <translation>正在为此谱图打分…</translation>
    </message>
    <message>
        <source>Computing the statistics…</source>
        <translation>正在计算统计量…</translation>
    </message>
    <message>
        <source>Select a spectrum in the table.</source>
        <translation>请在表中选择一张谱图。</translation>
    </message>
    <message>
        <source>This method gives the spectrum no hit.</source>
        <translation>用此方法，该谱图没有命中。</translation>
    </message>
    <message>
        <source>The spectrum has no candidate at this charge.</source>
        <translation>该谱图在此电荷下没有候选肽段。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::IonTable</name>
    <message>
        <source>Ion table</source>
        <translation>离子表</translation>
    </message>
    <message>
        <source>%1, found at %2</source>
        <translation>%1，见于 %2</translation>
    </message>
    <message>
        <source>%1, not found</source>
        <translation>%1，未找到</translation>
    </message>
    <message>
        <source>Residue</source>
        <translation>残基</translation>
    </message>
</context>
<context>
    <name>peptail::ui::JobRunner</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>内存不足，无法完成此操作。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::LearnPanel</name>
    <message>
        <source>Lessons</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Show the &amp;answer</source>
        <translation>显示答案(&amp;A)</translation>
    </message>
    <message>
        <source>The lesson&apos;s plot</source>
        <translation>本课的图表</translation>
    </message>
    <message>
        <source>The example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Learn from</source>
        <translation>学习素材</translation>
    </message>
    <message>
        <source>Try it: %1</source>
        <translation>试一试：%1</translation>
    </message>
    <message>
        <source>Scoring the spectrum…</source>
        <translation>正在为谱图打分…</translation>
    </message>
    <message>
        <source>Searching the example…</source>
        <translation>正在搜索示例…</translation>
    </message>
    <message>
        <source>%1, %2+, E-value %3</source>
        <translation>%1，%2+，E 值 %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>上一课</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一课</translation>
    </message>
    <message>
        <source>Large &amp;type</source>
        <translation>大字号(&amp;T)</translation>
    </message>
    <message>
        <source>Hand&amp;out…</source>
        <translation>讲义(&amp;O)…</translation>
    </message>
    <message>
        <source>The lesson&apos;s second plot</source>
        <translation>本课的第二幅图</translation>
    </message>
    <message>
        <source>The open results</source>
        <translation>打开的结果</translation>
    </message>
    <message>
        <source>For a projector. Page Up and Page Down change the lesson.</source>
        <translation>用于投影。Page Up 和 Page Down 可切换课程。</translation>
    </message>
    <message>
        <source>Saves this lesson as a PDF file, with the answer on a page of its own</source>
        <translation>将本课保存为 PDF 文件，答案单独一页</translation>
    </message>
    <message>
        <source>Handout</source>
        <translation>讲义</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Search or open something first, or learn from the example.</source>
        <translation>请先搜索或打开结果，或使用示例学习。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::MainWindow</name>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>搜索设置</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>学习</translation>
    </message>
    <message>
        <source>The language will change when the running work ends.</source>
        <translation>当前任务结束后将切换语言。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open files…</source>
        <translation>打开文件(&amp;O)…</translation>
    </message>
    <message>
        <source>Open spectra, proteins, settings or results</source>
        <translation>打开谱图、蛋白质、设置或结果</translation>
    </message>
    <message>
        <source>Spectra, proteins, settings and results (%1 %2 *.toml *.peptail)</source>
        <translation>谱图、蛋白质、设置和结果 (%1 %2 *.toml *.peptail)</translation>
    </message>
    <message>
        <source>Open a folder of &amp;DTA files…</source>
        <translation>打开 DTA 文件夹(&amp;D)…</translation>
    </message>
    <message>
        <source>Open a folder of DTA files</source>
        <translation>打开 DTA 文件夹</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save results as…</source>
        <translation>结果另存为(&amp;S)…</translation>
    </message>
    <message>
        <source>Save the o&amp;verview&apos;s plots</source>
        <translation>保存概览的图表(&amp;V)</translation>
    </message>
    <message>
        <source>Save the &amp;plots of the selected hits</source>
        <translation>保存所选命中的图表(&amp;P)</translation>
    </message>
    <message>
        <source>Each as %1…</source>
        <translation>各存为 %1…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Filter the tables</source>
        <translation>筛选表格(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Try a peptide</source>
        <translation>试算肽段(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <comment>the menu</comment>
        <translation>搜索(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>搜索(&amp;S)</translation>
    </message>
    <message>
        <source>Add to the &amp;queue</source>
        <translation>加入队列(&amp;Q)</translation>
    </message>
    <message>
        <source>Search the &amp;example</source>
        <translation>搜索示例(&amp;E)</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>停止(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Next spectrum</source>
        <translation>下一张谱图(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous spectrum</source>
        <translation>上一张谱图(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The translations are model-made</source>
        <translation>译文由语言模型生成</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Open the &amp;lessons</source>
        <translation>打开课程(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>鼠标与按键(&amp;M)</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>鼠标与按键</translation>
    </message>
    <message>
        <source>In a plot</source>
        <translation>在图表中</translation>
    </message>
    <message>
        <source>Wheel, + and −</source>
        <translation>滚轮、+ 和 −</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Shift and drag</source>
        <translation>Shift 加拖动</translation>
    </message>
    <message>
        <source>Zoom to a range</source>
        <translation>放大到某一范围</translation>
    </message>
    <message>
        <source>Drag, Shift and ← →</source>
        <translation>拖动、Shift 加 ← →</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Double click, Home</source>
        <translation>双击、Home</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>重置缩放</translation>
    </message>
    <message>
        <source>← →</source>
        <translation>← →</translation>
    </message>
    <message>
        <source>Step through the points, or move the threshold</source>
        <translation>逐点查看，或移动阈值</translation>
    </message>
    <message>
        <source>Click, Enter</source>
        <translation>单击、Enter</translation>
    </message>
    <message>
        <source>Go to the point&apos;s spectrum</source>
        <translation>转到该点的谱图</translation>
    </message>
    <message>
        <source>Right click, Menu key</source>
        <translation>右键、菜单键</translation>
    </message>
    <message>
        <source>Copy or save</source>
        <translation>复制或保存</translation>
    </message>
    <message>
        <source>In a table</source>
        <translation>在表格中</translation>
    </message>
    <message>
        <source>A, R, C, N</source>
        <translation>A、R、C、N</translation>
    </message>
    <message>
        <source>Accept, reject, clear the verdict, write a note</source>
        <translation>接受、拒绝、清除判定、写备注</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Tick a hit, to show it with others</source>
        <translation>勾选命中，与其他命中同时显示</translation>
    </message>
    <message>
        <source>Double click, Enter</source>
        <translation>双击、Enter</translation>
    </message>
    <message>
        <source>List a protein&apos;s peptides, or a peptide&apos;s spectra</source>
        <translation>列出蛋白质的肽段，或肽段的谱图</translation>
    </message>
    <message>
        <source>Ctrl+C</source>
        <translation>Ctrl+C</translation>
    </message>
    <message>
        <source>Copy the selected rows</source>
        <translation>复制所选的行</translation>
    </message>
    <message>
        <source>Choose columns, or sort</source>
        <translation>选择列，或排序</translation>
    </message>
    <message>
        <source>&amp;About Peptail</source>
        <translation>关于 Peptail(&amp;A)</translation>
    </message>
    <message>
        <source>About Peptail</source>
        <translation>关于 Peptail</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Peptail %1&lt;/h3&gt;&lt;p&gt;Identifies peptides in tandem mass spectra, and shows why each E-value can be believed.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. Built with Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Peptail %1&lt;/h3&gt;&lt;p&gt;从串联质谱中鉴定肽段，并说明每个 E 值为何可信。&lt;/p&gt;&lt;p&gt;自由软件，遵循 GNU GPL 第 3 版或更新版本。基于 Qt 和 QCustomPlot 构建。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>A language model made the translations, and no person has checked them.</source>
        <translation>译文由语言模型生成，未经人工审校。</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>False discovery rate</source>
        <translation>错误发现率</translation>
    </message>
    <message>
        <source>False discovery rate: the share of the accepted hits that are expected to be wrong</source>
        <translation>错误发现率：已接受的命中里预期出错的比例</translation>
    </message>
    <message>
        <source>FDR %1</source>
        <translation>FDR %1</translation>
    </message>
    <message>
        <source>Any FDR</source>
        <translation>不限 FDR</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Saved %1. Verdicts and notes go into it as you make them.</source>
        <translation>已保存 %1。此后的判定和备注会随时写入该文件。</translation>
    </message>
    <message>
        <source>The example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Unsaved results</source>
        <translation>未保存的结果</translation>
    </message>
    <message>
        <source>There are warnings: see the Overview.</source>
        <translation>有警告，请查看“概览”。</translation>
    </message>
    <message>
        <source>The Overview says why the rest were skipped.</source>
        <translation>其余谱图被跳过的原因见“概览”。</translation>
    </message>
    <message numerus="yes">
        <source>Searched %1 of %n spectra.</source>
        <translation>
            <numerusform>已搜索 %n 张谱图中的 %1 张。</numerusform>
        </translation>
    </message>
    <message>
        <source>In a plot: scroll to zoom, double-click to reset, right-click to save.</source>
        <translation>在图表中：滚轮缩放，双击重置，右键保存。</translation>
    </message>
    <message>
        <source>Peptail results</source>
        <translation>Peptail 结果</translation>
    </message>
    <message>
        <source>Save the plots in</source>
        <translation>图表保存位置</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n plots in %1</source>
        <translation>
            <numerusform>已将 %n 幅图表保存到 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Peptail is still at work. Wait for it, or press Stop.</source>
        <translation>Peptail 仍在工作。请稍候，或按“停止”。</translation>
    </message>
    <message>
        <source>Save the results of the last search?</source>
        <translation>要保存上次搜索的结果吗？</translation>
    </message>
    <message>
        <source>Save the results, with your verdicts and notes?</source>
        <translation>要保存结果及您的判定和备注吗？</translation>
    </message>
    <message>
        <source>A search or a save is still running. Stop it and quit?</source>
        <translation>搜索或保存仍在进行。要停止并退出吗？</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>导出(&amp;X)…</translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation>手册(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>术语表(&amp;G)</translation>
    </message>
    <message>
        <source>Replace the results in %1, with any verdicts and notes in them?</source>
        <translation>要替换 %1 中的结果及其中的全部判定和备注吗？</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>定量</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ManualWindow</name>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>The page</source>
        <translation>页面内容</translation>
    </message>
    <message>
        <source>Peptail&apos;s manual</source>
        <translation>Peptail 手册</translation>
    </message>
    <message>
        <source>Find in all pages</source>
        <translation>在所有页面中查找</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>手册为英文。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::MixturePage</name>
    <message>
        <source>If you know which proteins are in the sample, each hit can be judged: it is true if it is part of one of them. Add other engines&apos; searches to compare them.</source>
        <translation>若已知样品中有哪些蛋白质，就能评判每个命中：属于其中某个蛋白质的即为正确。可添加其他搜索引擎的结果进行比较。</translation>
    </message>
    <message>
        <source>Choose the proteins that are really there, then press “Judge the hits”.</source>
        <translation>请选择确实存在的蛋白质，再按“评判命中”。</translation>
    </message>
    <message>
        <source>Include the &amp;open results</source>
        <translation>包括已打开的结果(&amp;O)</translation>
    </message>
    <message>
        <source>The proteins that are really there</source>
        <translation>确实存在的蛋白质</translation>
    </message>
    <message>
        <source>A FASTA file</source>
        <translation>FASTA 文件</translation>
    </message>
    <message>
        <source>Also judge without their ho&amp;mologs</source>
        <translation>另在去除同源蛋白后评判(&amp;M)</translation>
    </message>
    <message>
        <source>The database that was searched</source>
        <translation>所搜索的数据库</translation>
    </message>
    <message>
        <source>As in Peptail&apos;s results</source>
        <translation>同 Peptail 的结果</translation>
    </message>
    <message>
        <source>&amp;Judge the hits</source>
        <translation>评判命中(&amp;J)</translation>
    </message>
    <message>
        <source>Of the open results and the ticked searches</source>
        <translation>针对已打开的结果和勾选的搜索</translation>
    </message>
    <message>
        <source>Save the database without homologs…</source>
        <translation>保存去除同源蛋白的数据库…</translation>
    </message>
    <message>
        <source>To search it anew</source>
        <translation>以便重新搜索</translation>
    </message>
    <message>
        <source>Relatives of a true protein give false hits that are not due to chance</source>
        <translation>真实蛋白质的同源蛋白会产生并非出于随机的错误命中</translation>
    </message>
    <message>
        <source>Really there</source>
        <translation>确实存在</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>数据库</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ModificationChips</name>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除 %1</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ModificationPicker</name>
    <message>
        <source>Modifications</source>
        <translation>修饰</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>位点</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add a modification</source>
        <translation>添加修饰</translation>
    </message>
    <message>
        <source>Find a modification</source>
        <translation>查找修饰</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Mass (Da)</source>
        <translation>质量 (Da)</translation>
    </message>
    <message>
        <source>Usual site</source>
        <translation>常见位点</translation>
    </message>
    <message>
        <source>Unimod</source>
        <translation>Unimod</translation>
    </message>
    <message>
        <source>Residue letters, nterm, cterm, protein-nterm or protein-cterm</source>
        <translation>残基字母、nterm、cterm、protein-nterm 或 protein-cterm</translation>
    </message>
    <message>
        <source>&amp;On</source>
        <translation>位点(&amp;O)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Say where it stands.</source>
        <translation>请指明修饰位点。</translation>
    </message>
    <message>
        <source>Find by name, site or Unimod number, or type any mass</source>
        <translation>按名称、位点或 Unimod 编号查找，或输入任意质量</translation>
    </message>
    <message>
        <source>None is known by that. Type its mass in Da, like 42.0106.</source>
        <translation>没有这样的已知修饰。请输入其质量（Da），如 42.0106。</translation>
    </message>
    <message>
        <source>Possible sites</source>
        <translation>可能的位点</translation>
    </message>
</context>
<context>
    <name>peptail::ui::NullCheckPanel</name>
    <message>
        <source>How many spectra to check</source>
        <translation>检验多少张谱图</translation>
    </message>
    <message>
        <source>Goodness numbers</source>
        <translation>拟合优度值</translation>
    </message>
    <message>
        <source>Degrees of freedom against correlation</source>
        <translation>自由度与相关系数</translation>
    </message>
    <message>
        <source>P-values of the models</source>
        <translation>各模型的 P 值</translation>
    </message>
    <message>
        <source>Goodness of the Gumbel fits</source>
        <translation>Gumbel 拟合的优度</translation>
    </message>
    <message numerus="yes">
        <source>on up to %n spectra</source>
        <translation>
            <numerusform>最多 %n 张谱图</numerusform>
        </translation>
    </message>
    <message>
        <source>Do the null models describe the chance scores?</source>
        <translation>零模型能描述随机得分吗？</translation>
    </message>
    <message>
        <source>Comparing each spectrum&apos;s chance scores with its model…</source>
        <translation>正在把每张谱图的随机得分与其模型比较…</translation>
    </message>
</context>
<context>
    <name>peptail::ui::OverviewPanel</name>
    <message>
        <source>Report of the search</source>
        <translation>搜索报告</translation>
    </message>
    <message>
        <source>Targets and decoys</source>
        <translation>目标与诱饵</translation>
    </message>
    <message>
        <source>Identifications against FDR</source>
        <translation>鉴定数与 FDR</translation>
    </message>
    <message>
        <source>Precursor mass errors</source>
        <translation>母离子质量误差</translation>
    </message>
    <message>
        <source>Retention time</source>
        <translation>保留时间</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Null models</source>
        <translation>零模型</translation>
    </message>
    <message>
        <source>Notes and settings</source>
        <translation>说明与设置</translation>
    </message>
    <message>
        <source>Accepted at %1 FDR</source>
        <translation>在 %1 FDR 下接受</translation>
    </message>
    <message>
        <source>Targets at any FDR, right or wrong</source>
        <translation>不限 FDR 的目标，无论对错</translation>
    </message>
    <message>
        <source>Hits that you rejected are left out: %1.</source>
        <translation>已排除您拒绝的命中：%1。</translation>
    </message>
    <message>
        <source>Warning: %1 (%2).</source>
        <translation>警告：%1（%2）。</translation>
    </message>
    <message>
        <source>“Notes and settings” has more.</source>
        <translation>更多内容见“说明与设置”。</translation>
    </message>
    <message>
        <source>Mass shifts</source>
        <translation>质量偏移</translation>
    </message>
</context>
<context>
    <name>peptail::ui::PeptidesPage</name>
    <message>
        <source>Peptides by sample</source>
        <translation>各样品的肽段</translation>
    </message>
    <message>
        <source>Chromatograms or reporter ions</source>
        <translation>色谱图或报告离子</translation>
    </message>
    <message>
        <source>Show its best spectrum</source>
        <translation>显示其最佳谱图</translation>
    </message>
    <message>
        <source>Choose a protein to see its peptides.</source>
        <translation>选择一个蛋白质以查看其肽段。</translation>
    </message>
    <message>
        <source>No MS1 scans show a peak of this peptide&apos;s own.</source>
        <translation>MS1 扫描中没有该肽段自己的色谱峰。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::PresetBox</name>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Keep these settings under a name, for later searches</source>
        <translation>以某个名称保存这些设置，供以后搜索使用</translation>
    </message>
    <message>
        <source>Delete this saved preset</source>
        <translation>删除这个已保存的预设</translation>
    </message>
    <message>
        <source>&amp;Preset</source>
        <translation>预设(&amp;P)</translation>
    </message>
    <message>
        <source>%1 (saved)</source>
        <translation>%1（已保存）</translation>
    </message>
    <message>
        <source>Your own, built on %1.</source>
        <translation>您自己的预设，基于%1。</translation>
    </message>
    <message>
        <source>%1.</source>
        <comment>ends a sentence</comment>
        <translation>%1。</translation>
    </message>
    <message>
        <source>Save the settings as a preset</source>
        <translation>将设置保存为预设</translation>
    </message>
    <message>
        <source>Its name (a saved preset of that name is replaced):</source>
        <translation>名称（同名的已保存预设将被替换）：</translation>
    </message>
    <message>
        <source>My settings</source>
        <translation>我的设置</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ProgressPanel</name>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
    <message>
        <source>about %1 left in this step</source>
        <translation>此步骤约剩 %1</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>已用 %1</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ProteinPanel</name>
    <message>
        <source>Protein coverage</source>
        <translation>蛋白质覆盖图</translation>
    </message>
    <message>
        <source>The protein&apos;s sequence</source>
        <translation>蛋白质序列</translation>
    </message>
    <message>
        <source>A decoy is no real protein.</source>
        <translation>诱饵不是真实的蛋白质。</translation>
    </message>
    <message>
        <source>Peptides at 5% FDR: %1, of which no other group has %2. Spectra: %3. Best E-value: %4.</source>
        <translation>5% FDR 下的肽段：%1，其中独有 %2。谱图：%3。最佳 E 值：%4。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::QuantitiesPanel</name>
    <message>
        <source>Find a protein</source>
        <translation>查找蛋白质</translation>
    </message>
    <message>
        <source>What the table shows</source>
        <translation>表格显示的内容</translation>
    </message>
    <message>
        <source>The conditions to compare</source>
        <translation>要比较的条件</translation>
    </message>
    <message>
        <source>Proteins by sample</source>
        <translation>各样品的蛋白质</translation>
    </message>
    <message>
        <source>Volcano plot</source>
        <translation>火山图</translation>
    </message>
    <message>
        <source>log₂ intensities</source>
        <translation>log₂ 强度</translation>
    </message>
    <message>
        <source>Spectral counts</source>
        <translation>谱图计数</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>肽段</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样品</translation>
    </message>
    <message>
        <source>Working out the quantities…</source>
        <translation>正在计算定量值…</translation>
    </message>
    <message>
        <source>No protein group is accepted at 1% FDR.</source>
        <translation>1% FDR 下没有被接受的蛋白质组。</translation>
    </message>
    <message>
        <source>No protein has this text.</source>
        <translation>没有蛋白质包含此文本。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::QueuePanel</name>
    <message>
        <source>Queue of searches</source>
        <translation>搜索队列</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>队列</translation>
    </message>
    <message>
        <source>Searches run in turn, each into its own folder</source>
        <translation>搜索依次运行，各自写入单独的文件夹</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message numerus="yes">
        <source>Done: %n spectra at 1% FDR. Double-click to open.</source>
        <translation>
            <numerusform>已完成：FDR 为 1% 时有 %n 张谱图。双击打开。</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在启动</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Open the results of the selected search</source>
        <translation>打开所选搜索的结果</translation>
    </message>
    <message>
        <source>Take the selected search off the queue. Its files stay.</source>
        <translation>将所选搜索移出队列。其文件保留。</translation>
    </message>
    <message>
        <source>Run the searches that were stopped</source>
        <translation>运行已停止的搜索</translation>
    </message>
</context>
<context>
    <name>peptail::ui::RandomDatabaseDialog</name>
    <message>
        <source>Proteins whose peptides are cut out</source>
        <translation>要剔除其肽段的蛋白质</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>A FASTA file or a list of frequencies</source>
        <translation>FASTA 文件或频率列表</translation>
    </message>
    <message>
        <source>Robinson and Robinson&apos;s</source>
        <translation>Robinson 与 Robinson 的频率</translation>
    </message>
    <message>
        <source>Random database</source>
        <translation>随机数据库</translation>
    </message>
    <message>
        <source>&amp;Millions of residues</source>
        <translation>残基数（百万）(&amp;M)</translation>
    </message>
    <message>
        <source>S&amp;eed</source>
        <translation>随机种子(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Proteins in the sample</source>
        <translation>样品中的蛋白质(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Frequencies</source>
        <translation>频率(&amp;F)</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ReportView</name>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Save the figure</source>
        <translation>保存图表</translation>
    </message>
    <message>
        <source>Calibration figure</source>
        <translation>校准图表</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>No figure yet</source>
        <translation>尚无图表</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>This could not be done:</source>
        <translation>无法完成：</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>警告：</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ResultsPanel</name>
    <message>
        <source>Select a protein in the table.</source>
        <translation>请在表格中选择一个蛋白质。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::RunsTable</name>
    <message>
        <source>Run</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>One file of spectra</source>
        <translation>一个谱图文件</translation>
    </message>
    <message>
        <source>Searched</source>
        <translation>已搜索</translation>
    </message>
    <message>
        <source>The spectra that had a candidate peptide</source>
        <translation>有候选肽段的谱图</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>已鉴定</translation>
    </message>
    <message>
        <source>The spectra whose best hit is accepted</source>
        <translation>最佳命中被接受的谱图</translation>
    </message>
    <message>
        <source>% of searched</source>
        <translation>占已搜索（%）</translation>
    </message>
    <message>
        <source>The identification rate</source>
        <translation>鉴定率</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>肽段</translation>
    </message>
    <message>
        <source>The accepted peptides of those spectra</source>
        <translation>这些谱图中被接受的肽段</translation>
    </message>
    <message>
        <source>Error (ppm)</source>
        <translation>误差（ppm）</translation>
    </message>
    <message>
        <source>The median error of their precursor masses</source>
        <translation>其母离子质量误差的中位数</translation>
    </message>
    <message>
        <source>Spread (ppm)</source>
        <translation>离散度（ppm）</translation>
    </message>
    <message>
        <source>Half of the errors are this near to the median</source>
        <translation>一半的误差与中位数相差不超过此值</translation>
    </message>
    <message>
        <source>The identified spectra with this precursor charge</source>
        <translation>母离子为此电荷的已鉴定谱图</translation>
    </message>
    <message>
        <source>Missed cleavage (%)</source>
        <translation>漏切（%）</translation>
    </message>
    <message>
        <source>The identified spectra whose peptide has a site that the enzyme did not cut</source>
        <translation>肽段含有酶未切开位点的已鉴定谱图</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SamplesPage</name>
    <message>
        <source>Distributions</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>相关性</translation>
    </message>
    <message>
        <source>Two samples</source>
        <translation>两个样品</translation>
    </message>
    <message>
        <source>Correlations. Click one to see its two samples.</source>
        <translation>相关性。点击一项可查看对应的两个样品。</translation>
    </message>
    <message>
        <source>The search measured no intensities.</source>
        <translation>此次搜索未测量强度。</translation>
    </message>
    <message>
        <source>A correlation takes two samples with intensities.</source>
        <translation>计算相关性需要两个有强度值的样品。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SearchList</name>
    <message>
        <source>&amp;Add…</source>
        <translation>添加(&amp;A)…</translation>
    </message>
    <message>
        <source>Score and columns…</source>
        <translation>得分与列…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Searches</source>
        <translation>搜索列表</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Residues</source>
        <translation>残基数</translation>
    </message>
    <message>
        <source>The size of the database with its decoys, such as 1e7</source>
        <translation>含诱饵在内的数据库大小，如 1e7</translation>
    </message>
    <message>
        <source>Add an engine&apos;s results</source>
        <translation>添加搜索引擎的结果</translation>
    </message>
    <message>
        <source>Results (*.xml *.pepXML *.mzid *.sqt *.pin *.tsv *.csv *.txt *.gz *.peptail)</source>
        <translation>结果 (*.xml *.pepXML *.mzid *.sqt *.pin *.tsv *.csv *.txt *.gz *.peptail)</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>未选择</translation>
    </message>
    <message>
        <source>type it</source>
        <translation>请输入</translation>
    </message>
    <message>
        <source>Counted in the FASTA file that the results name. Decoys that the engine made are added.</source>
        <translation>根据结果中指明的 FASTA 文件统计，并已计入搜索引擎生成的诱饵。</translation>
    </message>
    <message>
        <source>Double-click to type the size of the database</source>
        <translation>双击输入数据库的大小</translation>
    </message>
    <message>
        <source>“%1” is not a number of residues, such as 1e7.</source>
        <translation>“%1”不是残基数（如 1e7）。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SettingRow</name>
    <message>
        <source>Measure from the spectra</source>
        <translation>根据谱图测量</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Go back to the preset&apos;s value</source>
        <translation>恢复为预设的值</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>使用 %1</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SettingsPanel</name>
    <message>
        <source>Show &amp;all settings</source>
        <translation>显示全部设置(&amp;A)</translation>
    </message>
    <message>
        <source>The preset was not saved: %1</source>
        <translation>预设未能保存：%1</translation>
    </message>
    <message>
        <source>Most searches need none of the others</source>
        <translation>大多数搜索不需要其他设置</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>谱图</translation>
    </message>
    <message>
        <source>Peptides</source>
        <translation>肽段</translation>
    </message>
    <message>
        <source>Scoring</source>
        <translation>打分</translation>
    </message>
    <message>
        <source>Rescoring</source>
        <translation>重打分</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>本机</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a field and its fault</comment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Quantities</source>
        <translation>定量</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SetupPanel</name>
    <message>
        <source>The same search on the command line</source>
        <translation>同一搜索的命令行形式</translation>
    </message>
    <message>
        <source>3. Settings</source>
        <translation>3. 设置</translation>
    </message>
    <message>
        <source>Add a file of spectra to search.</source>
        <translation>请添加要搜索的谱图文件。</translation>
    </message>
    <message>
        <source>Add a FASTA file of the proteins that may be in the sample.</source>
        <translation>请添加 FASTA 文件，其中列出样品中可能存在的蛋白质。</translation>
    </message>
    <message>
        <source>The same search for the command line appears here.</source>
        <translation>同一搜索的命令行形式将显示在这里。</translation>
    </message>
    <message>
        <source>Fill from the open results</source>
        <translation>用打开的结果填写</translation>
    </message>
    <message>
        <source>Replace the files and settings here with those that the open results were searched with</source>
        <translation>用打开的结果所用的文件和设置替换此处的内容</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Search now, and open the results</source>
        <translation>立即搜索并打开结果</translation>
    </message>
    <message>
        <source>Search in the background, after the searches before it</source>
        <translation>在后台搜索，排在之前的搜索之后</translation>
    </message>
    <message>
        <source>These files were not found, so add them again: %1.</source>
        <translation>未找到这些文件，请重新添加：%1。</translation>
    </message>
    <message>
        <source>These results are older, and give the tolerances that were used, even if those were measured. Check them for other runs.</source>
        <translation>这些结果较旧，给出的是实际使用的容差，即使它们是测量得到的。用于其他实验时请核对。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::ShiftsPanel</name>
    <message>
        <source>Mass shifts</source>
        <translation>质量偏移</translation>
    </message>
    <message>
        <source>Show its spectra</source>
        <translation>显示其谱图</translation>
    </message>
    <message>
        <source>Search again with it…</source>
        <translation>用它重新搜索…</translation>
    </message>
    <message>
        <source>Fill Set-up with this search, closed, and with this shift as a variable modification</source>
        <translation>用本次搜索填写设置，改为限定式搜索，并把此偏移作为可变修饰</translation>
    </message>
    <message>
        <source>No hit with a mass shift is accepted at this FDR.</source>
        <translation>在此 FDR 下没有带质量偏移的命中被接受。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::SpectrumPanel</name>
    <message>
        <source>Annotated spectrum</source>
        <translation>带注释的谱图</translation>
    </message>
    <message>
        <source>Which peaks to show</source>
        <translation>显示哪些谱峰</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>镜像(&amp;M)</translation>
    </message>
    <message>
        <source>Err&amp;ors</source>
        <translation>误差(&amp;O)</translation>
    </message>
    <message>
        <source>A peptide to try</source>
        <translation>要试算的肽段</translation>
    </message>
    <message>
        <source>As searched</source>
        <translation>搜索所用</translation>
    </message>
    <message>
        <source>Centroided, and corrected for the measured offset</source>
        <translation>已质心化，并校正了测得的偏移</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Every point in the file</source>
        <translation>文件中的全部数据点</translation>
    </message>
    <message>
        <source>Processed</source>
        <translation>处理后</translation>
    </message>
    <message>
        <source>Without the precursor, and thinned to each neighbourhood&apos;s strongest peaks as Rscore does</source>
        <translation>去除母离子，并像 Rscore 那样只保留各邻域内最强的峰</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>The file&apos;s profile as a line, under its centroids</source>
        <translation>把文件中的轮廓数据画成曲线，衬在质心峰之下</translation>
    </message>
    <message>
        <source>&amp;Ions</source>
        <translation>离子(&amp;I)</translation>
    </message>
    <message>
        <source>Show the predicted spectrum upside down</source>
        <translation>倒置显示预测谱图</translation>
    </message>
    <message>
        <source>Show each matched ion&apos;s mass error</source>
        <translation>显示每个匹配离子的质量误差</translation>
    </message>
    <message>
        <source>&amp;%1 ions</source>
        <translation>&amp;%1 离子</translation>
    </message>
    <message>
        <source>Charge &amp;%1</source>
        <translation>电荷 &amp;%1</translation>
    </message>
    <message>
        <source>Loss of &amp;water</source>
        <translation>失水(&amp;W)</translation>
    </message>
    <message>
        <source>Loss of a&amp;mmonia</source>
        <translation>失氨(&amp;M)</translation>
    </message>
    <message>
        <source>Loss of &amp;phosphoric acid</source>
        <translation>失磷酸(&amp;P)</translation>
    </message>
    <message>
        <source>What is left once %1 is taken away.</source>
        <translation>扣除 %1 后剩余的谱峰。</translation>
    </message>
    <message>
        <source>The file has only centroids of this spectrum.</source>
        <translation>文件中此谱图只有质心数据。</translation>
    </message>
    <message>
        <source>This peptide cannot be read: %1.</source>
        <translation>无法解析此肽段：%1。</translation>
    </message>
    <message>
        <source>&amp;Isotopes, precursor and immonium ions</source>
        <translation>同位素峰、母离子和亚胺离子(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>固定(&amp;P)</translation>
    </message>
    <message>
        <source>Keep this spectrum upside down, to compare the next ones with it</source>
        <translation>将此谱图倒置保留，以便与之后的谱图比较</translation>
    </message>
    <message>
        <source>Try a peptide, like PEM[Oxidation]TIDEK/2</source>
        <translation>试一条肽段，如 PEM[Oxidation]TIDEK/2</translation>
    </message>
    <message>
        <source>&amp;Runner-up site</source>
        <translation>次优位点(&amp;R)</translation>
    </message>
    <message>
        <source>Show the next likeliest placement of the modifications upside down</source>
        <translation>倒置显示修饰的次优定位</translation>
    </message>
    <message>
        <source>Losses of &amp;other modifications</source>
        <translation>其他修饰的中性丢失(&amp;O)</translation>
    </message>
</context>
<context>
    <name>peptail::ui::StartPanel</name>
    <message>
        <source>Recent results</source>
        <translation>最近的结果</translation>
    </message>
    <message>
        <source>Drop spectra and a FASTA file here</source>
        <translation>把谱图和 FASTA 文件拖到这里</translation>
    </message>
    <message>
        <source>New here?</source>
        <translation>初次使用？</translation>
    </message>
    <message>
        <source>Identifies peptides in tandem mass spectra, and shows why each E-value can be believed.</source>
        <translation>从串联质谱中鉴定肽段，并说明每个 E 值为何可信。</translation>
    </message>
    <message>
        <source>Double-click to open</source>
        <translation>双击打开</translation>
    </message>
    <message>
        <source>Recovered results</source>
        <translation>恢复的结果</translation>
    </message>
    <message>
        <source>Peptail ended before these were saved. Your verdicts and notes are in them.</source>
        <translation>Peptail 在保存这些结果之前退出了。您的判定和备注都在其中。</translation>
    </message>
    <message>
        <source>Results that you save or open will be listed here.</source>
        <translation>您保存或打开过的结果将列在这里。</translation>
    </message>
    <message>
        <source>The example is three short real runs: of serum albumin, of E. coli and of a human sample. It takes a few seconds.</source>
        <translation>示例是三次简短的真实实验：血清白蛋白、大肠杆菌和一份人源样品。只需几秒钟。</translation>
    </message>
    <message>
        <source>Short lessons show how a score becomes an E-value, and when to believe it.</source>
        <translation>简短的课程展示得分如何变成 E 值，以及何时可以相信它。</translation>
    </message>
    <message>
        <source>mzML, mzXML, MGF, MS2, DTA or PKL, gzipped or not, or instrument files. Or drop a .peptail file to open its results.</source>
        <translation>支持 mzML、mzXML、MGF、MS2、DTA 和 PKL（可为 gzip 压缩）以及仪器原始文件。也可拖入 .peptail 文件以打开其结果。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::TableView</name>
    <message>
        <source>&amp;Sort by</source>
        <translation>排序依据(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Copy	Ctrl+C</source>
        <translation>复制(&amp;C)	Ctrl+C</translation>
    </message>
    <message>
        <source>C&amp;olumns</source>
        <translation>列(&amp;O)</translation>
    </message>
</context>
<context>
    <name>peptail::ui::TablesPanel</name>
    <message>
        <source>Peptides</source>
        <translation>肽段</translation>
    </message>
    <message>
        <source>Proteins</source>
        <translation>蛋白质</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Which hits to show</source>
        <translation>显示哪些命中</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>With decoys</source>
        <translation>含诱饵</translation>
    </message>
    <message>
        <source>Decoys only</source>
        <translation>仅诱饵</translation>
    </message>
    <message>
        <source>Co-eluted</source>
        <translation>共洗脱</translation>
    </message>
    <message>
        <source>Poorly fitted</source>
        <translation>拟合不佳</translation>
    </message>
    <message>
        <source>Accepted by me</source>
        <translation>我已接受</translation>
    </message>
    <message>
        <source>Rejected by me</source>
        <translation>我已拒绝</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>有备注</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Double-click a peptide to list its spectra</source>
        <translation>双击肽段可列出其谱图</translation>
    </message>
    <message>
        <source>Double-click a protein to list its peptides</source>
        <translation>双击蛋白质可列出其肽段</translation>
    </message>
    <message>
        <source>None yet. Select a hit and press A to accept it, R to reject it or N to write a note.</source>
        <translation>暂无。选择一个命中，按 A 接受、按 R 拒绝或按 N 写备注。</translation>
    </message>
    <message>
        <source>Nothing at this FDR holds “%1”.</source>
        <translation>在此 FDR 下没有包含“%1”的条目。</translation>
    </message>
    <message>
        <source>No spectrum at this FDR has an accepted second peptide.</source>
        <translation>在此 FDR 下，没有谱图含有已接受的第二条肽段。</translation>
    </message>
    <message>
        <source>There are none. The Overview says what was searched, and a protein needs a peptide at 5% FDR.</source>
        <translation>没有条目。“概览”说明了搜索的内容；蛋白质至少需要一条通过 5% FDR 的肽段。</translation>
    </message>
    <message>
        <source>Grouping the proteins…</source>
        <translation>正在为蛋白质分组…</translation>
    </message>
    <message>
        <source>✕  Only %1</source>
        <translation>✕  仅 %1</translation>
    </message>
    <message>
        <source>The search marked no fit here as poor. The null models clt and evd always check their fit; for the others, search with “Test every null model” on.</source>
        <translation>搜索未将此处任何拟合标记为不佳。零模型 clt 和 evd 总会检验拟合；其他模型请开启“检验每个零模型”后搜索。</translation>
    </message>
    <message>
        <source>PSMs</source>
        <translation>PSM</translation>
    </message>
    <message>
        <source>The fewest peptides of a listed protein</source>
        <translation>所列蛋白质的最少肽段数</translation>
    </message>
    <message>
        <source>Contaminants</source>
        <translation>污染物</translation>
    </message>
    <message>
        <source>Chimeric</source>
        <translation>混合谱图</translation>
    </message>
    <message>
        <source>Filter by peptide, gene, scan or note</source>
        <translation>按肽段、基因、扫描号或备注筛选</translation>
    </message>
    <message>
        <source>Show the clearest spectrum that holds several peptides, and list the others</source>
        <translation>显示含多条肽段的最清晰谱图，并列出其余的</translation>
    </message>
    <message>
        <source>Peptide-spectrum matches: a row for each peptide in each spectrum</source>
        <translation>肽段-谱图匹配：每张谱图中的每条肽段占一行</translation>
    </message>
    <message>
        <source>With contaminants</source>
        <translation>含污染物</translation>
    </message>
    <message>
        <source>Without contaminants</source>
        <translation>不含污染物</translation>
    </message>
    <message>
        <source>Contaminants only</source>
        <translation>仅污染物</translation>
    </message>
    <message>
        <source>Peptides, at least</source>
        <translation>肽段数至少</translation>
    </message>
    <message>
        <source>No protein passes these filters.</source>
        <translation>没有蛋白质通过这些筛选。</translation>
    </message>
    <message>
        <source>Nothing passes at this FDR. The Overview says what may be the cause.</source>
        <translation>此 FDR 下没有结果通过。“概览”会说明可能的原因。</translation>
    </message>
    <message>
        <source>Hits that you rejected are left out of the peptides and proteins: %1.</source>
        <translation>您拒绝的命中已从肽段和蛋白质中排除：%1。</translation>
    </message>
</context>
<context>
    <name>peptail::ui::VerdictPanel</name>
    <message>
        <source>Testing the likely causes: the tolerances, labels, the enzyme and the database…</source>
        <translation>正在检验可能的原因：容差、标记、酶和数据库…</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%2：%1</translation>
    </message>
</context>
<context>
    <name>peptail::ui::WorkbenchPage</name>
    <message>
        <source>E-values up to</source>
        <translation>E 值上限</translation>
    </message>
</context>
</TS>
